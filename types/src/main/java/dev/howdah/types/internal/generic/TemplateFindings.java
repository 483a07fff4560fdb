package dev.howdah.types.internal.generic;

import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What templates stand for. A finding in a contravariant position is kept apart as a lower bound,
 * which counts only when nothing else is found.
 */
public record TemplateFindings(Map<String, Type> types, Map<String, Type> lowerBounds)
    implements TemplateMap {
  public static final TemplateFindings NONE = of(Map.of());

  public static TemplateFindings of(Map<String, Type> types) {
    return new TemplateFindings(types, Map.of());
  }

  @Override
  public boolean isEmpty() {
    return types.isEmpty() && lowerBounds.isEmpty();
  }

  @Override
  public @Nullable Type get(String name) {
    Type type = types.get(name);
    return type != null ? type : lowerBounds.get(name);
  }

  @Override
  public Map<String, Type> asMap() {
    return Collections.unmodifiableMap(resolved().types);
  }

  @Override
  public TemplateFindings with(String name, Type type) {
    return new TemplateFindings(
        merge(types, Map.of(name, type), (old, fresh) -> fresh), lowerBounds);
  }

  @Override
  public TemplateFindings union(TemplateMap other) {
    return combine((TemplateFindings) other, Types::union, Types::intersect);
  }

  public TemplateFindings benevolentUnion(TemplateFindings other) {
    return combine(other, (a, b) -> Types.benevolent(Types.union(a, b)), Types::intersect);
  }

  public TemplateFindings intersect(TemplateFindings other) {
    return combine(other, Types::intersect, Types::union);
  }

  public TemplateFindings toLowerBounds() {
    return types.isEmpty()
        ? this
        : new TemplateFindings(
            Map.of(),
            merge(
                lowerBounds,
                types,
                (bound, type) -> {
                  Type both = Types.intersect(bound, type);
                  return both.isNever() ? bound : both;
                }));
  }

  @Override
  public Type applyTo(Type type) {
    return Substitution.templates(type, template -> get(template.name()));
  }

  @Override
  public TemplateFindings resolved() {
    return lowerBounds.isEmpty()
        ? this
        : new TemplateFindings(merge(types, lowerBounds, (type, bound) -> type), Map.of());
  }

  private TemplateFindings combine(
      TemplateFindings other, BinaryOperator<Type> ofTypes, BinaryOperator<Type> ofBounds) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new TemplateFindings(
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
}
