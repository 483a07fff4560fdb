package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.YES;

import dev.howdah.types.ClassHandle;
import dev.howdah.types.Precision;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.ShapeDraft;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Relation;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.callable.SignatureRelations;
import dev.howdah.types.internal.callable.Signatures;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** A {@code Closure} with a signature. */
public final class ClosureType extends ClassBackedType {
  private final Signature signature;
  private final ClassHandle handle;

  public ClosureType(Signature signature, ClassHandle handle) {
    this.signature = signature;
    this.handle = handle;
  }

  @Override
  ClassHandle handle() {
    return handle;
  }

  @Override
  boolean isFinal() {
    return true;
  }

  @Override
  public int depth() {
    return ((BaseType) signature.returnType()).depth() + 1;
  }

  @Override
  public Verdict covers(BaseType other) {
    if (other instanceof ClosureType) {
      return SignatureRelations.relate(signature, other, Relation.SUBTYPING);
    }
    Verdict named = Types.object(handle).isSuperTypeOf(other);
    return Signatures.isBare(signature) && !signature.isPure().yes()
        ? named
        : named.and(Verdict.MAYBE);
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return other instanceof ClosureType
        ? SignatureRelations.relate(signature, other, Relation.ACCEPTANCE)
        : Types.object(handle).accepts(other, strictTypes);
  }

  @Override
  public Trinary isCallable() {
    return YES;
  }

  @Override
  public Signature asSignature() {
    return signature;
  }

  @Override
  public List<Signature> getCallSignatures() {
    return List.of(signature);
  }

  @Override
  public Type toArray() {
    return ShapeDraft.listOf(List.of(this));
  }

  @Override
  public Type generalize(Precision precision) {
    return this;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    return rebuilt(signature.mapTypes(mapper));
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return rebuilt(Signatures.mapPositioned(signature, position, mapper));
  }

  private Type rebuilt(Signature mapped) {
    return Identity.same(mapped, signature) ? this : new ClosureType(mapped, handle);
  }

  @Override
  public String print(Style style) {
    if (style == Style.TYPE_ONLY) {
      return "Closure";
    }
    return !Signatures.isBare(signature)
        ? "Closure" + Signatures.print(signature)
        : signature.isPure().yes() ? "pure-Closure" : "Closure";
  }

  @Override
  public int computeHash() {
    return 211 + signature.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return signature.equals(other.asSignature());
  }
}
