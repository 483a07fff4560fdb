package dev.howdah.reflection;

import dev.howdah.reflection.internal.synthetic.Provenance;
import dev.howdah.reflection.internal.synthetic.SyntheticMethod;
import dev.howdah.reflection.internal.synthetic.SyntheticProperty;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** Makes the public members that a {@code ClassMembersExtension} gives a class. */
public final class MagicMembers {
  private MagicMembers() {}

  /** An instance method that {@code owner} provides through {@code __call}. */
  public static MethodReflection method(ClassReflection owner, String name, Signature signature) {
    return SyntheticMethod.onInstance(owner, name, Provenance.MAGIC, () -> signature);
  }

  public static MethodReflection staticMethod(
      ClassReflection owner, String name, Signature signature) {
    return SyntheticMethod.onClass(owner, name, Provenance.MAGIC, () -> signature);
  }

  /** A property that gives and takes one type. */
  public static PropertyReflection property(ClassReflection owner, String name, Type type) {
    return SyntheticProperty.of(owner, name, type, type);
  }

  /** A property that gives one type and takes another. A null type forbids reading or writing. */
  public static PropertyReflection property(
      ClassReflection owner, String name, @Nullable Type readable, @Nullable Type writable) {
    return SyntheticProperty.of(owner, name, readable, writable);
  }
}
