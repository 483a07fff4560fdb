package dev.howdah.types.internal;

import static dev.howdah.types.Types.ERROR;

import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Relates, instantiates and prints the signatures of callable types. */
final class Signatures {
  private Signatures() {}

  /** Whether a signature says nothing about parameters and result. */
  static boolean isBare(Signature signature) {
    return signature.parameters().isEmpty()
        && signature.isVariadic()
        && BaseType.isOmitted(signature.returnType());
  }

  static Verdict relate(Signature ours, Type other, boolean accepting) {
    Verdict callable = Verdict.of(other.isCallable());
    if (callable.no() || (isBare(ours) && !ours.isPure().yes())) {
      return callable;
    }
    Verdict any = null;
    for (Signature theirs : other.getCallSignatures()) {
      Verdict one = relate(ours, applied(theirs, parameterTypes(ours)), accepting);
      any = any == null ? one : any.or(one);
    }
    return any == null ? callable : callable.and(any);
  }

  static List<Type> parameterTypes(Signature signature) {
    List<Type> types = new ArrayList<>();
    for (Parameter parameter : signature.parameters()) {
      types.add(parameter.type());
    }
    return types;
  }

  private static Verdict relate(Signature ours, Signature theirs, boolean accepting) {
    Verdict all = ours.isPure().yes() ? Verdict.of(theirs.isPure()) : Verdict.YES;
    if (isBare(ours)) {
      return all;
    }
    for (int i = 0; i < theirs.parameters().size(); i++) {
      all = all.and(parameter(parameterAt(ours, i), theirs.parameters().get(i), i + 1, accepting));
    }
    if (accepting) {
      return all.and(ours.returnType().accepts(theirs.returnType(), true));
    }
    return all.and(ours.returnType().isSuperTypeOf(theirs.returnType()))
        .and(theirs.parameters().size() < ours.parameters().size() ? Verdict.MAYBE : Verdict.YES);
  }

  static @Nullable Parameter parameterAt(Signature signature, int position) {
    List<Parameter> all = signature.parameters();
    if (position < all.size()) {
      return all.get(position);
    }
    return !all.isEmpty() && all.get(all.size() - 1).isVariadic() ? all.get(all.size() - 1) : null;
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

  /**
   * The signature with its own templates and conditional result decided by the types of arguments.
   */
  static Signature applied(Signature signature, List<Type> arguments) {
    if (signature.templates().isEmpty() && !signature.returnType().hasUnresolvedParts()) {
      return signature;
    }
    TemplateMap inferred = TemplateMap.EMPTY;
    Map<String, Type> byName = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Parameter parameter = parameterAt(signature, i);
      if (parameter != null) {
        inferred = inferred.union(TemplateMap.infer(parameter.type(), arguments.get(i)));
        byName.put(parameter.name(), arguments.get(i));
      }
    }
    TemplateMap found = inferred;
    Function<Template, @Nullable Type> own =
        template -> {
          for (Template declared : signature.templates()) {
            if (TemplateType.areSame(declared, template)) {
              return Objects.requireNonNullElse(found.get(template.name()), ERROR);
            }
          }
          return null;
        };
    return signature.mapTypes(
        type ->
            Substitution.parameters(
                Substitution.templates(
                    type, Variance.INVARIANT, own, template -> Variance.INVARIANT),
                byName::get));
  }

  static Signature mapPositioned(
      Signature signature, Variance position, BiFunction<Type, Variance, Type> mapper) {
    Variance in = position.compose(Variance.CONTRAVARIANT);
    Variance out = position.compose(Variance.COVARIANT);
    List<Parameter> parameters =
        Identity.map(
            signature.parameters(),
            parameter -> parameter.mapTypes(type -> mapper.apply(type, in)));
    Signature results =
        signature.parameters().isEmpty()
            ? signature
            : signature.toBuilder().parameters(List.of()).build();
    Signature mapped = results.mapTypes(type -> mapper.apply(type, out));
    return Identity.same(mapped, results) && Identity.same(parameters, signature.parameters())
        ? signature
        : mapped.toBuilder().parameters(parameters).build();
  }

  /** All that follows the word {@code callable} or {@code Closure}. */
  static String print(Signature signature) {
    StringJoiner templates = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (Template template : signature.templates()) {
      templates.add(template.name() + " of " + Style.DOC.print(template.bound()));
    }
    StringJoiner parameters = new StringJoiner(", ", "(", "): ");
    for (Parameter parameter : signature.parameters()) {
      parameters.add(
          Style.DOC.print(parameter.type())
              + (parameter.isVariadic() ? " ..." : parameter.isOptional() ? "=" : ""));
    }
    Type result = signature.returnType();
    String text = Style.DOC.print(result);
    boolean wrap =
        result instanceof UnionType
            || MemberOrder.printsAsIntersection(result, Style.DOC)
            || (result.asSignature() != null && text.contains("("));
    return templates.toString() + parameters + (wrap ? "(" + text + ")" : text);
  }
}
