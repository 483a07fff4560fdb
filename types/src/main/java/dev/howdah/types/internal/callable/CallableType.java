package dev.howdah.types.internal.callable;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ARRAY;
import static dev.howdah.types.Types.OBJECT;
import static dev.howdah.types.Types.TRUE;

import dev.howdah.types.Precision;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.OpenType;
import dev.howdah.types.internal.base.Relation;
import dev.howdah.types.internal.base.Style;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Anything that can be called, optionally with a signature. */
public final class CallableType extends OpenType {
  private final @Nullable Signature signature;

  public CallableType(@Nullable Signature signature) {
    this.signature = signature;
  }

  @Override
  public boolean overlaps(Type kind) {
    return !kind.isCallable().no();
  }

  @Override
  public Verdict covers(BaseType other) {
    return SignatureRelations.relate(asSignature(), other, Relation.SUBTYPING);
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return SignatureRelations.relate(asSignature(), other, Relation.ACCEPTANCE);
  }

  @Override
  public int depth() {
    return ((BaseType) asSignature().returnType()).depth() + 1;
  }

  @Override
  public Trinary isCallable() {
    return YES;
  }

  @Override
  public Signature asSignature() {
    return signature == null ? Signature.UNKNOWN : signature;
  }

  @Override
  public List<Signature> getCallSignatures() {
    return List.of(asSignature());
  }

  @Override
  public Trinary isIterable() {
    return MAYBE;
  }

  @Override
  public Trinary isIterableAtLeastOnce() {
    return MAYBE;
  }

  @Override
  public Type getObjectTypeOrClassStringObjectType() {
    return OBJECT;
  }

  @Override
  public Type toBoolean() {
    return TRUE;
  }

  @Override
  public Type toArray() {
    return ARRAY;
  }

  @Override
  public Type generalize(Precision precision) {
    return this;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    return rebuilt(asSignature().mapTypes(mapper));
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return rebuilt(Signatures.mapPositioned(asSignature(), position, mapper));
  }

  private Type rebuilt(Signature mapped) {
    return signature == null || Identity.same(mapped, signature) ? this : new CallableType(mapped);
  }

  @Override
  public String print(Style style) {
    if (style == Style.TYPE_ONLY) {
      return "callable";
    }
    return (asSignature().isPure().yes() ? "pure-callable" : "callable")
        + Signatures.print(asSignature());
  }

  @Override
  public int computeHash() {
    return 199 + asSignature().hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return asSignature().equals(other.asSignature());
  }
}
