package dev.howdah.types.internal.callable;

import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Relation;
import org.jspecify.annotations.Nullable;

/** Subtyping and acceptance of callables. */
public final class SignatureRelations {
  private SignatureRelations() {}

  public static Verdict relate(Signature ours, Type other, Relation relation) {
    Verdict callable = Verdict.of(other.isCallable());
    if (callable.no() || (Signatures.isBare(ours) && !ours.isPure().yes())) {
      return callable;
    }
    // PHPStan looks at a callable from outside any class, where a hidden method has no signature.
    if (relation == Relation.ACCEPTANCE && ((BaseType) other).namesHiddenMethod()) {
      return callable;
    }
    Verdict any = null;
    for (Signature theirs : other.getCallSignatures()) {
      Verdict one =
          relate(ours, Signatures.applied(theirs, Signatures.parameterTypes(ours)), relation);
      any = any == null ? one : any.or(one);
    }
    return any == null ? callable : callable.and(any);
  }

  private static Verdict relate(Signature ours, Signature theirs, Relation relation) {
    Verdict all = ours.isPure().yes() ? Verdict.of(theirs.isPure()) : Verdict.YES;
    if (Signatures.isBare(ours)) {
      return all;
    }
    int count = Math.max(ours.parameters().size(), theirs.parameters().size());
    for (int i = 0; i < count; i++) {
      Parameter receiving = Signatures.parameterAt(theirs, i);
      if (receiving != null) {
        all = all.and(parameter(Signatures.parameterAt(ours, i), receiving, i + 1, relation));
      }
    }
    all = all.and(relation.between(ours.returnType(), theirs.returnType()));
    // One that ignores arguments is accepted, but a union must not lose it to the longer signature.
    boolean isShorter = theirs.parameters().size() < ours.parameters().size();
    return isShorter && relation == Relation.SUBTYPING ? all.and(Verdict.MAYBE) : all;
  }

  private static Verdict parameter(
      @Nullable Parameter ours, Parameter theirs, int number, Relation relation) {
    boolean required = !theirs.isOptional() && !theirs.isVariadic();
    if (required && (ours == null || (ours.isOptional() && !ours.isVariadic()))) {
      return Verdict.NO.because(
          () -> "The callable needs argument #" + number + ", but can be called without it.");
    }
    if (ours == null) {
      return Verdict.YES;
    }
    Verdict fits = relation.between(theirs.type(), ours.type());
    return !fits.maybe()
        ? fits
        : fits.because(
            () ->
                "Parameter #"
                    + number
                    + " of the callable is too narrow for "
                    + ours.type().describe(Verbosity.VALUE)
                    + ".");
  }
}
