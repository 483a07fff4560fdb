package dev.howdah.reflection.internal.synthetic;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.internal.source.SignatureReader;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A method from a tag or an extension, or one that PHP adds. */
public final class SyntheticMethod extends SyntheticMember implements MethodReflection {
  private final Supplier<Signature> signature;

  public static MethodReflection onInstance(
      ClassReflection owner, String name, Provenance provenance, Supplier<Signature> signature) {
    return new SyntheticMethod(owner, name, false, provenance, signature);
  }

  public static MethodReflection onClass(
      ClassReflection owner, String name, Provenance provenance, Supplier<Signature> signature) {
    return new SyntheticMethod(owner, name, true, provenance, signature);
  }

  private SyntheticMethod(
      ClassReflection owner,
      String name,
      boolean isStatic,
      Provenance provenance,
      Supplier<Signature> signature) {
    super(owner, name, isStatic, provenance);
    this.signature = signature;
  }

  @Override
  public List<Signature> variants() {
    return List.of(signature.get());
  }

  @Override
  public Trinary hasSideEffects() {
    return SignatureReader.sideEffects(signature(), false);
  }

  @Override
  public boolean returnsByReference() {
    return false;
  }

  @Override
  public DocScope docScope() {
    return declaringClass().docScope();
  }

  @Override
  public boolean isAbstract() {
    return false;
  }

  @Override
  public boolean isConstructor() {
    return false;
  }

  @Override
  public MethodReflection prototype() {
    return this;
  }

  @Override
  public @Nullable Type tentativeReturnType() {
    return null;
  }

  @Override
  public @Nullable Type selfOutType() {
    return null;
  }
}
