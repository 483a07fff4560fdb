package dev.howdah.types;

import dev.howdah.types.internal.TemplateInference;
import dev.howdah.types.internal.generic.TemplateFindings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What templates stand for, by name. It is immutable. Only Howdah implements it. */
public interface TemplateMap {
  TemplateMap EMPTY = TemplateFindings.NONE;

  static TemplateMap of(String name, Type type) {
    return TemplateFindings.of(Map.of(name, type));
  }

  static TemplateMap of(Map<String, Type> types) {
    return TemplateFindings.of(new LinkedHashMap<>(types));
  }

  /** Pairs templates with arguments by position; those without an argument are left out. */
  static TemplateMap of(List<Template> templates, List<Type> arguments) {
    Map<String, Type> types = new LinkedHashMap<>();
    for (int i = 0; i < templates.size() && i < arguments.size(); i++) {
      types.put(templates.get(i).name(), arguments.get(i));
    }
    return TemplateFindings.of(types);
  }

  /**
   * What the templates in a declared type stand for when it receives {@code given}. What the
   * parameter of a callable reveals is provisional: in a {@link #union} any other finding replaces
   * it.
   */
  static TemplateMap infer(Type declared, Type given) {
    return TemplateInference.infer(declared, given);
  }

  boolean isEmpty();

  /** Null when nothing is known of the template. */
  @Nullable Type get(String name);

  Map<String, Type> asMap();

  /** A copy in which one template is added or replaced. */
  TemplateMap with(String name, Type type);

  /** The templates of both maps; one that is in both stands for the union of its types. */
  TemplateMap union(TemplateMap other);

  /** The same answers, none of which is provisional any more. */
  TemplateMap resolved();

  /** The type with each template replaced by what it stands for; one that the map lacks stays. */
  Type applyTo(Type type);
}
