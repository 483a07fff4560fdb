package dev.howdah.internal.flow.function;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.ExecutionEnd;
import dev.howdah.event.FunctionBody;
import dev.howdah.event.ImpurePoint;
import dev.howdah.event.InFunction;
import dev.howdah.event.Scoped;
import dev.howdah.event.ThrowPoint;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Variables;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Implication;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.Attributed;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.types.Conditional;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all function-like bodies share: their parameters, and the summary that rules get. */
public final class Bodies {
  private Bodies() {}

  /** Defines the parameters, with the types that the frame's signature gives them. */
  public static State enter(Flow flow, State start) {
    Signature signature = requireNonNull(start.frame().signature());
    boolean hasNamedArguments =
        signature.isVariadic()
            && signature.acceptsNamedArguments()
            && flow.scope(start).getPhpVersion().isAtLeast(80000) != Trinary.NO;
    State state = start;
    for (Parameter parameter : signature.parameters()) {
      Type type = parameter.type().resolveLate();
      Type nativeType = parameter.nativeType();
      if (parameter.isVariadic()) {
        boolean taggedAsArray =
            !parameter.hasNativeType() && parameter.phpDocType().isArray().yes();
        type = variadic(taggedAsArray ? parameter.phpDocType() : type, hasNamedArguments);
        nativeType = variadic(nativeType, hasNamedArguments);
      }
      state = state.assignVariable(parameter.name(), Binding.of(type, nativeType));
    }
    for (Parameter parameter : signature.parameters()) {
      state = relateToSubject(parameter, state);
    }
    return state;
  }

  /** For {@code @param ($name is array ? null : int) $value}, narrowing $name narrows $value. */
  private static State relateToSubject(Parameter parameter, State state) {
    Conditional conditional = parameter.type().asConditional();
    String name = conditional == null ? null : conditional.parameterName();
    if (conditional == null || name == null || parameter.isVariadic()) {
      return state;
    }
    Key subject = state.keys().variable(name);
    Type whole = Variables.read(subject, state).type();
    State result = state;
    for (boolean matches : new boolean[] {true, false}) {
      Type guard =
          matches
              ? Types.intersect(whole, conditional.target())
              : Types.remove(whole, conditional.target());
      Type type =
          (matches != conditional.isNegated() ? conditional.ifTrue() : conditional.ifFalse())
              .resolveLate();
      result =
          result.imply(
              new Implication(
                  List.of(new Implication.Guard(subject, guard)),
                  state.keys().variable(parameter.name()),
                  Binding.of(type, parameter.nativeType())));
    }
    return result;
  }

  private static Type variadic(Type item, boolean hasNamedArguments) {
    return hasNamedArguments
        ? Types.array(Types.union(Types.INT, Types.STRING), item)
        : Types.list(item);
  }

  /** Walks the attributes, types and default values of a declaration. */
  public static void visitHead(Flow flow, FunctionLike function, State state) {
    visitAttributes(flow, function, state);
    for (Param param : function.params()) {
      flow.visit(param, state);
      visitAttributes(flow, param, state);
      flow.pass(param.defaultValue(), state);
    }
  }

  public static void visitAttributes(Flow flow, Attributed declaration, State state) {
    for (Attribute attribute : declaration.attributes()) {
      flow.visit(attribute, state);
      for (Arg arg : attribute.args()) {
        flow.visit(arg, state);
        flow.evaluate(arg.value(), state);
      }
    }
  }

  /** Offers the finished body to the rules. */
  public static void finish(
      Flow flow, InFunction declaration, State entered, Effects effects, Completion completion) {
    if (!flow.isRecording()) {
      return;
    }
    List<Scoped<ReturnStmt>> returns = new ArrayList<>();
    for (Effects.Returned returned : effects.returned()) {
      returns.add(new Events.At<>(returned.node(), flow.scope(returned.state())));
    }
    List<Scoped<Expr>> yields = new ArrayList<>();
    for (Effects.Yielded yielded : effects.yielded()) {
      yields.add(new Events.At<>(yielded.node(), flow.scope(yielded.state())));
    }
    List<ExecutionEnd> ends = new ArrayList<>();
    for (Completion.End end : completion.endsOf(declaration.node())) {
      ends.add(new Events.PathEnd(end.node(), flow.scope(end.state()), end.terminates()));
    }
    List<ThrowPoint> throwPoints = new ArrayList<>();
    for (Effects.Thrown thrown : effects.thrown()) {
      throwPoints.add(
          new Events.Throwing(
              thrown.node(), flow.scope(thrown.state()), thrown.type(), thrown.isExplicit()));
    }
    flow.visit(
        new Summary(
            declaration,
            returns,
            yields,
            ends,
            throwPoints,
            List.copyOf(effects.impurities()),
            completion.terminates()),
        entered);
  }

  /** The state in which a body can be left without an exception; null when it cannot. */
  public static @Nullable State exitState(Effects effects, Completion completion) {
    State exit = completion.fallThrough();
    for (Effects.Returned returned : effects.returned()) {
      Outcome value = returned.value();
      exit = State.join(exit, value == null ? returned.state() : value.after());
    }
    return exit;
  }

  private record Summary(
      InFunction declaration,
      List<Scoped<ReturnStmt>> returns,
      List<Scoped<Expr>> yields,
      List<ExecutionEnd> ends,
      List<ThrowPoint> throwPoints,
      List<ImpurePoint> impurePoints,
      boolean isAlwaysTerminating)
      implements FunctionBody {
    @Override
    public Node node() {
      return declaration.node();
    }
  }
}
