package dev.howdah.types;

import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** What templates stand for, by name. */
public final class TemplateMap {
  public static final TemplateMap EMPTY = new TemplateMap(Map.of(), Map.of());

  private final Map<String, Type> types;
  private final Map<String, Type> lowerBounds;

  private TemplateMap(Map<String, Type> types, Map<String, Type> lowerBounds) {
    this.types = types;
    this.lowerBounds = lowerBounds;
  }

  public static TemplateMap of(String name, Type type) {
    return new TemplateMap(Map.of(name, type), Map.of());
  }

  public static TemplateMap of(Map<String, Type> types) {
    return new TemplateMap(new LinkedHashMap<>(types), Map.of());
  }

  /** Pairs templates with arguments by position; those without an argument are left out. */
  public static TemplateMap of(List<Template> templates, List<Type> arguments) {
    Map<String, Type> types = new LinkedHashMap<>();
    for (int i = 0; i < templates.size() && i < arguments.size(); i++) {
      types.put(templates.get(i).name(), arguments.get(i));
    }
    return new TemplateMap(types, Map.of());
  }

  public boolean isEmpty() {
    return types.isEmpty() && lowerBounds.isEmpty();
  }

  /** The type inferred for a template, or failing that its lower bound. */
  public @Nullable Type get(String name) {
    Type type = types.get(name);
    return type != null ? type : lowerBounds.get(name);
  }

  public Map<String, Type> asMap() {
    return Collections.unmodifiableMap(resolved().types);
  }

  public TemplateMap with(String name, Type type) {
    return new TemplateMap(merge(types, Map.of(name, type), (old, fresh) -> fresh), lowerBounds);
  }

  public TemplateMap union(TemplateMap other) {
    return combine(other, Types::union, Types::intersect);
  }

  public TemplateMap benevolentUnion(TemplateMap other) {
    return combine(other, (a, b) -> Types.benevolent(Types.union(a, b)), Types::intersect);
  }

  public TemplateMap intersect(TemplateMap other) {
    return combine(other, Types::intersect, Types::union);
  }

  /** The same findings as made in a contravariant position, where they only count as a fallback. */
  public TemplateMap toLowerBounds() {
    return types.isEmpty()
        ? this
        : new TemplateMap(
            Map.of(),
            merge(
                lowerBounds,
                types,
                (bound, type) -> {
                  Type both = Types.intersect(bound, type);
                  return both.isNever() ? bound : both;
                }));
  }

  /** The type with each template replaced by what it stands for; one that the map lacks stays. */
  public Type applyTo(Type type) {
    return Substitutions.templates(type, null, this);
  }

  /** The map in which each template that only has a lower bound stands for that bound. */
  public TemplateMap resolved() {
    return lowerBounds.isEmpty()
        ? this
        : new TemplateMap(merge(types, lowerBounds, (type, bound) -> type), Map.of());
  }

  private TemplateMap combine(
      TemplateMap other, BinaryOperator<Type> ofTypes, BinaryOperator<Type> ofBounds) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new TemplateMap(
        merge(types, other.types, ofTypes), merge(lowerBounds, other.lowerBounds, ofBounds));
  }

  private static Map<String, Type> merge(
      Map<String, Type> a, Map<String, Type> b, BinaryOperator<Type> both) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    Map<String, Type> merged = new LinkedHashMap<>(a);
    b.forEach((name, type) -> merged.merge(name, type, both));
    return merged;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TemplateMap that
        && types.equals(that.types)
        && lowerBounds.equals(that.lowerBounds);
  }

  @Override
  public int hashCode() {
    return 31 * types.hashCode() + lowerBounds.hashCode();
  }
}
