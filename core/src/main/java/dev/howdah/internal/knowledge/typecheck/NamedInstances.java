package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The objects whose class has a given name, as {@code get_class} reports it. */
final class NamedInstances {
  private NamedInstances() {}

  /** The objects of this very class; null when it is unknown. */
  static @Nullable Type exactly(ReflectionProvider reflection, String name) {
    ClassReflection named = reflection.findClass(QualifiedNames.unrooted(name));
    return named == null ? null : Types.exactObject(reflection.objectType(named.name()));
  }

  /** All instances of the class; null unless it is final, since a subclass has another name. */
  static @Nullable Type ifFinal(ReflectionProvider reflection, String name) {
    ClassReflection named = reflection.findClass(QualifiedNames.unrooted(name));
    return named == null || !named.isFinal() ? null : reflection.objectType(named.name());
  }
}
