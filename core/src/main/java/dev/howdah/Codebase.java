package dev.howdah;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.ReflectionProvider;
import java.util.List;

/**
 * What a project declares, for tools that want facts and no findings. See {@link Howdah#reflect}.
 * Safe for many threads. Only Howdah implements it.
 */
public interface Codebase {
  /** The named classes, interfaces, traits and enums of the given paths, by name. */
  List<ClassReflection> classes();

  /** The functions of the given paths, by name. */
  List<FunctionReflection> functions();

  /** Looks up any symbol, those of dependencies and of PHP too, and parses types. */
  ReflectionProvider reflection();

  /** The paths that cannot be read and the syntax errors, as far as they have been met. */
  List<Diagnostic> problems();
}
