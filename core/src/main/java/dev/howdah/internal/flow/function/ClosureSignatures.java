package dev.howdah.internal.flow.function;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out a closure's signature from its declaration, its context and its body. */
final class ClosureSignatures {
  private ClosureSignatures() {}

  static Signature declared(Flow flow, FunctionLike closure, State state) {
    ClassReflection owner = state.frame().self();
    List<Param> params = closure.params();
    int required = params.size();
    while (required > 0
        && (params.get(required - 1).defaultValue() != null
            || params.get(required - 1).variadic())) {
      required--;
    }
    List<Parameter> parameters = new ArrayList<>(params.size());
    for (Param param : params) {
      parameters.add(parameter(flow, param, owner).optional(parameters.size() >= required).build());
    }
    Type returnType = resolve(flow, closure.returnType(), owner);
    boolean variadic =
        closure.usesFuncGetArgs()
            || (!params.isEmpty() && params.get(params.size() - 1).variadic());
    return Signature.builder()
        .parameters(parameters)
        .variadic(variadic)
        .returnType(returnType)
        .nativeReturnType(returnType)
        .mustUseResult(Trinary.of(isNoDiscard(closure)))
        .build();
  }

  private static Parameter.Builder parameter(
      Flow flow, Param param, @Nullable ClassReflection owner) {
    Expr defaultExpr = param.defaultValue();
    Type defaultValue =
        defaultExpr == null
            ? null
            : flow.reflection().constantExpressionType(defaultExpr, flow.unit(), owner);
    Type hinted = resolve(flow, param.type(), owner);
    Type type =
        defaultValue != null && defaultValue.isNull().yes() ? Types.addNull(hinted) : hinted;
    return Parameter.builder(param.name(), type)
        .nativeType(type)
        .variadic(param.variadic())
        .passing(param.byRef() ? Passing.BY_REFERENCE : Passing.BY_VALUE)
        .defaultValue(defaultValue);
  }

  private static boolean isNoDiscard(FunctionLike closure) {
    for (Attribute attribute : closure.attributes()) {
      if (Ascii.equalsLower(attribute.name().resolved(), "nodiscard")) {
        return true;
      }
    }
    return false;
  }

  private static Type resolve(Flow flow, @Nullable TypeHint hint, @Nullable ClassReflection owner) {
    return hint == null ? Types.MIXED : flow.reflection().resolveTypeHint(hint, owner);
  }

  /** The signature as the body sees it, with the parameter types that the context promises. */
  static Signature inContext(Signature declared, ClosureContext context) {
    if (context.parameters().isEmpty()) {
      return declared;
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : declared.parameters()) {
      Type given = context.argumentType(parameters.size(), parameter.isVariadic());
      parameters.add(
          given == null
              ? parameter
              : parameter.toBuilder().type(refine(parameter.type(), given)).build());
    }
    return declared.toBuilder().parameters(parameters).build();
  }

  /** The signature as callers see it, once the body has been walked. */
  static Signature inferred(
      Flow flow, FunctionLike closure, Signature declared, Type result, Effects effects) {
    Type returned = closure.isGenerator() ? generator(flow, result, effects) : result;
    Trinary pure = Trinary.YES;
    for (Effects.Impurity impurity : effects.impurities()) {
      pure = pure.and(impurity.isCertain() ? Trinary.NO : Trinary.MAYBE);
    }
    return declared.toBuilder()
        .returnType(refine(declared.returnType(), returned))
        .throwType(thrown(effects))
        .pure(pure)
        .build();
  }

  /**
   * The explicit exceptions; without any, void when nothing can be thrown and null when that is
   * unknown.
   */
  private static @Nullable Type thrown(Effects effects) {
    Type explicit = null;
    for (Effects.Thrown point : effects.thrown()) {
      if (point.isExplicit()) {
        explicit = explicit == null ? point.type() : Types.union(explicit, point.type());
      }
    }
    return explicit == null && effects.thrown().isEmpty() ? Types.VOID : explicit;
  }

  /** What the {@code return} statements of a body give. */
  static Type returned(Effects effects, Completion completion) {
    List<Type> values = new ArrayList<>();
    boolean givesNothing = !completion.terminates();
    for (Effects.Returned returned : effects.returned()) {
      Outcome value = returned.value();
      if (value == null) {
        givesNothing = true;
      } else {
        values.add(value.type());
      }
    }
    if (values.isEmpty()) {
      return givesNothing ? Types.VOID : Types.NON_ACCEPTING_NEVER;
    }
    return givesNothing ? Types.addNull(Types.union(values)) : Types.union(values);
  }

  private static Type generator(Flow flow, Type result, Effects effects) {
    Type keys = Types.NEVER;
    Type values = Types.NEVER;
    for (Effects.Yielded yielded : effects.yielded()) {
      keys = Types.union(keys, yielded.key());
      values = Types.union(values, yielded.value());
    }
    return Types.object(
        flow.reflection().classHandle("Generator"), List.of(keys, values, Types.MIXED, result));
  }

  /**
   * The part of a declared type that was inferred; all of it when the two contradict each other.
   */
  private static Type refine(Type declared, Type inferred) {
    if (declared.isMixed()) {
      return inferred;
    }
    if (declared.isSuperTypeOf(inferred).no()) {
      return declared;
    }
    Type both = Types.intersect(declared, inferred);
    return Types.containsNull(declared) ? Types.addNull(both) : both;
  }
}
