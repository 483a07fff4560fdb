package dev.howdah.reflection;

import dev.howdah.types.Template;
import org.jspecify.annotations.Nullable;

/**
 * The class, templates and type aliases that a docblock can refer to. Only Howdah implements it.
 */
public interface DocScope {
  /** What {@code self} means; null outside a class. */
  @Nullable ClassReflection classReflection();

  /**
   * The template with this name, of the function, the class or the trait; null when there is none.
   */
  @Nullable Template findTemplate(String name);

  /** Whether the class defines or imports the alias, or the configuration has it. */
  boolean hasTypeAlias(String name);
}
