package dev.howdah.internal.flow.declaration;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.InFunction;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.function.Bodies;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Frame;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeFactory;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.php.internal.tree.NodeIds;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bodies of named functions, methods and property hooks. Each starts from its signature alone.
 */
public final class FunctionFlow {
  private FunctionFlow() {}

  public static Completion execute(Flow flow, FunctionDecl function, State outer) {
    if (flow.isRecording()) {
      run(flow, function, flow.reflection().declaredFunction(flow.unit(), function), outer);
    }
    return Completion.normal(outer);
  }

  /**
   * Walks a body. For a constructor that can return it gives the state in which it does, and
   * otherwise null.
   */
  static @Nullable State run(Flow flow, FunctionLike function, Invokable reflection, State outer) {
    return flow.converge(() -> walk(flow, function, reflection, outer)).orElse(null);
  }

  private static Optional<State> walk(
      Flow flow, FunctionLike function, Invokable reflection, State outer) {
    try {
      Bodies.visitHead(flow, function, outer);
      Signature signature = seenFromInside(reflection.signature(), outer.frame().owner());
      State entered = enter(flow, function, reflection, signature, outer);
      InFunction start = new Events.FunctionStart(function, reflection, signature);
      flow.visit(start, entered);
      List<Stmt> body = bodyOf(function, entered.frame());
      if (body == null) {
        return Optional.empty();
      }
      Effects effects = new Effects();
      Completion completion = flow.inBody(effects, () -> flow.execute(body, entered));
      Bodies.finish(flow, start, entered, effects, completion);
      return reflection instanceof MethodReflection method && method.isConstructor()
          ? Optional.ofNullable(Bodies.exitState(effects, completion))
          : Optional.empty();
    } catch (RuntimeException failure) {
      flow.failed((Node) function, outer, failure);
      return Optional.empty();
    }
  }

  /** Templates stand for one unknown type, and {@code static} in a final class is that class. */
  private static Signature seenFromInside(Signature signature, @Nullable ClassReflection owner) {
    return signature.mapTypes(
        type -> {
          if (!type.hasUnresolvedParts()) {
            return type;
          }
          Type seen = Substitutions.toArguments(type);
          return owner == null || !owner.isFinal()
              ? seen
              : Substitutions.transform(
                  seen,
                  (part, recurse) ->
                      part.isStatic() && !part.isThis() && !part.isUnion()
                          ? part.withoutStatic()
                          : recurse.apply(part));
        });
  }

  private static State enter(
      Flow flow, FunctionLike function, Invokable reflection, Signature signature, State outer) {
    State state = State.empty(outer.frame().inFunction(reflection, function, signature));
    ClassReflection owner = state.frame().owner();
    state = state.inherit(outer, Key::isPermanent);
    if (owner != null && !(reflection instanceof MethodReflection method && method.isStatic())) {
      state =
          state
              .assignVariable("this", Binding.of(owner.thisType()))
              .inherit(outer, Key::describesThisForGood);
    }
    for (Param param : function.params()) {
      if (param.isPromoted()) {
        state = state.markInitialized(param.name());
      }
    }
    return Bodies.enter(flow, state);
  }

  /** A short {@code get} hook returns its expression, and a short {@code set} hook stores it. */
  private static @Nullable List<Stmt> bodyOf(FunctionLike function, Frame frame) {
    Expr expr = function instanceof PropertyHook hook ? hook.expr() : null;
    if (expr == null) {
      return function.body();
    }
    NodeFactory nodes = new NodeFactory(NodeIds.NONE);
    int start = expr.start();
    int end = expr.end();
    if (Ascii.equalsLower(((PropertyHook) function).name().name(), "get")) {
      return List.of(nodes.returnStmt(start, end, List.of(), expr));
    }
    String property = requireNonNull(frame.hookedProperty());
    Exprs exprs = Exprs.at(expr);
    Expr target = exprs.property(exprs.variable("this"), property);
    return List.of(
        nodes.expressionStmt(start, end, List.of(), nodes.assign(start, end, target, expr)));
  }
}
