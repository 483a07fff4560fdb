package dev.howdah.reflection.internal.combined;

import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Assertion;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The signatures of methods on unions and intersections. */
final class CombinedSignatures {
  private CombinedSignatures() {}

  /** Takes what any of them takes, and returns what any of them returns. */
  static Signature anyOf(List<Signature> signatures) {

    boolean variadic = false;
    boolean named = true;
    Trinary pure = signatures.get(0).isPure();
    Set<Template> templates = new LinkedHashSet<>();
    List<Assertion> assertions = new ArrayList<>(signatures.get(0).assertions());
    for (Signature signature : signatures) {

      variadic |= signature.isVariadic();
      named &= signature.acceptsNamedArguments();
      pure = pure.agree(signature.isPure());
      templates.addAll(signature.templates());
      assertions.retainAll(signature.assertions());
    }
    List<Type> thrown = Combination.present(signatures, Signature::throwType);
    return Signature.builder()
        .templates(List.copyOf(templates))
        .parameters(anyParameters(signatures))
        .variadic(variadic)
        .returnType(Types.union(Combination.present(signatures, Signature::returnType)))
        .nativeReturnType(Types.union(Combination.present(signatures, Signature::nativeReturnType)))
        .phpDocReturnType(Types.union(Combination.present(signatures, Signature::phpDocReturnType)))
        .throwType(anyThrown(thrown, signatures.size()))
        .pure(pure)
        .acceptsNamedArguments(named)
        .assertions(assertions)
        .build();
  }

  /** Matched by position; one is required only when every signature requires it. */
  private static List<Parameter> anyParameters(List<Signature> signatures) {
    int required = Integer.MAX_VALUE;
    List<Parameter> parameters = new ArrayList<>();
    for (Signature signature : signatures) {
      required = Math.min(required, requiredCount(signature));
      for (int i = 0; i < signature.parameters().size(); i++) {
        Parameter parameter = signature.parameters().get(i);
        if (i == parameters.size()) {
          parameters.add(parameter);
        } else {
          parameters.set(i, either(parameters.get(i), parameter));
        }
      }
    }
    return optionalFrom(required, parameters);
  }

  private static @Nullable Type anyThrown(List<Type> declared, int signatures) {
    boolean allDeclare = declared.size() == signatures;
    declared.removeIf(type -> type.isVoid().yes());
    return !declared.isEmpty() ? Types.union(declared) : allDeclare ? Types.VOID : null;
  }

  /** The given variants, each returning only what all the methods may return. */
  static List<Signature> allOf(List<Signature> variants, List<MethodReflection> methods) {
    List<Signature> signatures = new ArrayList<>();
    Set<Assertion> assertions = new LinkedHashSet<>();
    Set<Template> templates = new LinkedHashSet<>();
    for (MethodReflection method : methods) {
      Signature signature =
          method.variants().size() == 1 ? method.signature() : anyOf(method.variants());
      signatures.add(signature);
      assertions.addAll(signature.assertions());
      templates.addAll(signature.templates());
    }
    List<Type> thrown = Combination.present(signatures, Signature::throwType);
    List<Signature> combined = new ArrayList<>();
    for (Signature variant : variants) {
      combined.add(
          variant.toBuilder()
              .templates(List.copyOf(templates))
              .returnType(Types.intersect(Combination.present(signatures, Signature::returnType)))
              .nativeReturnType(
                  Types.intersect(Combination.present(signatures, Signature::nativeReturnType)))
              .phpDocReturnType(
                  Types.intersect(Combination.present(signatures, Signature::phpDocReturnType)))
              .throwType(thrown.isEmpty() ? null : Types.intersect(thrown))
              .assertions(List.copyOf(assertions))
              .build());
    }
    return List.copyOf(combined);
  }

  private static int requiredCount(Signature signature) {
    int count = signature.parameters().size();
    while (count > 0 && signature.parameters().get(count - 1).isOptional()) {
      count--;
    }
    return count;
  }

  /** Nothing follows a variadic parameter. */
  private static List<Parameter> optionalFrom(int required, List<Parameter> parameters) {
    List<Parameter> result = new ArrayList<>();
    for (Parameter parameter : parameters) {
      result.add(parameter.toBuilder().optional(result.size() >= required).build());
      if (parameter.isVariadic()) {
        break;
      }
    }
    return result;
  }

  private static Parameter either(Parameter a, Parameter b) {
    if (a.equals(b)) {
      return a;
    }
    return a.toBuilder()
        .name(
            List.of(a.name().split("\\|", -1)).contains(b.name())
                ? a.name()
                : a.name() + "|" + b.name())
        .type(Types.union(a.type(), b.type()))
        .nativeType(Types.union(a.nativeType(), b.nativeType()))
        .phpDocType(Types.union(a.phpDocType(), b.phpDocType()))
        .variadic(a.isVariadic() || b.isVariadic())
        .passing(a.isByReference() ? a.passing() : b.passing())
        .defaultValue(either(a.defaultValue(), b.defaultValue()))
        .outType(either(a.outType(), b.outType()))
        .closureThisType(either(a.closureThisType(), b.closureThisType()))
        .immediatelyInvokedCallable(
            a.isImmediatelyInvokedCallable().or(b.isImmediatelyInvokedCallable()))
        .build();
  }

  private static @Nullable Type either(@Nullable Type a, @Nullable Type b) {
    return a == null || b == null ? null : Types.union(a, b);
  }
}
