package dev.howdah.reflection;

import dev.howdah.types.Template;
import org.jspecify.annotations.Nullable;

/**
 * The class, templates and type aliases that a docblock can refer to. Only Howdah implements it.
 */
public interface DocScope {
  @Nullable ClassReflection classReflection();

  /** The template with this name, of the function, the class or the trait. */
  @Nullable Template findTemplate(String name);

  boolean hasTypeAlias(String name);
}
