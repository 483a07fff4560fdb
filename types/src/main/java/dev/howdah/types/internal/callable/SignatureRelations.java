package dev.howdah.types.internal.callable;

import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import org.jspecify.annotations.Nullable;

/** Subtyping and acceptance of callables. */
public final class SignatureRelations {
  private SignatureRelations() {}

  public static Verdict relate(Signature ours, Type other, boolean accepting) {
    Verdict callable = Verdict.of(other.isCallable());
    if (callable.no() || (Signatures.isBare(ours) && !ours.isPure().yes())) {
      return callable;
    }
    Verdict any = null;
    for (Signature theirs : other.getCallSignatures()) {
      Verdict one =
          relate(ours, Signatures.applied(theirs, Signatures.parameterTypes(ours)), accepting);
      any = any == null ? one : any.or(one);
    }
    return any == null ? callable : callable.and(any);
  }

  private static Verdict relate(Signature ours, Signature theirs, boolean accepting) {
    Verdict all = ours.isPure().yes() ? Verdict.of(theirs.isPure()) : Verdict.YES;
    if (Signatures.isBare(ours)) {
      return all;
    }
    for (int i = 0; i < theirs.parameters().size(); i++) {
      all =
          all.and(
              parameter(
                  Signatures.parameterAt(ours, i), theirs.parameters().get(i), i + 1, accepting));
    }
    if (accepting) {
      return all.and(ours.returnType().accepts(theirs.returnType(), true));
    }
    return all.and(ours.returnType().isSuperTypeOf(theirs.returnType()))
        .and(theirs.parameters().size() < ours.parameters().size() ? Verdict.MAYBE : Verdict.YES);
  }

  private static Verdict parameter(
      @Nullable Parameter ours, Parameter theirs, int number, boolean accepting) {
    boolean required = !theirs.isOptional() && !theirs.isVariadic();
    if (required && (ours == null || (ours.isOptional() && !ours.isVariadic()))) {
      return Verdict.NO.because(
          () -> "The callable needs argument #" + number + ", but can be called without it.");
    }
    if (ours == null) {
      return Verdict.YES;
    }
    Verdict fits =
        accepting
            ? theirs.type().accepts(ours.type(), true)
            : theirs.type().isSuperTypeOf(ours.type());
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
