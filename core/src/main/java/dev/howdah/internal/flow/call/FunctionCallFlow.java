package dev.howdah.internal.flow.call;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.function.ClosureContext;
import dev.howdah.internal.flow.function.ClosureFlow;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls of named functions and of callable values. */
public final class FunctionCallFlow {
  private FunctionCallFlow() {}

  public static Outcome evaluate(Flow flow, FuncCall node, State before) {
    if (node.callee() instanceof Name name) {
      return named(flow, node, flow.reflection().findFunction(name), before, before);
    }
    Expr callee = (Expr) node.callee();
    Outcome value =
        Syntax.isClosure(callee)
            ? ClosureFlow.evaluateInContext(flow, callee, contextOf(flow, node, before), before)
            : flow.evaluate(callee, before);
    String functionName = value.type().stringValue();
    FunctionReflection function =
        functionName == null ? null : flow.reflection().findFunction(functionName);
    if (function != null) {
      return named(flow, node, function, before, value.after());
    }

    return callable(flow, node, value, before);
  }

  /** A call of a value that names no one function. */
  private static Outcome callable(Flow flow, FuncCall node, Outcome value, State before) {
    Type callable = Types.removeNull(value.type());
    List<Signature> signatures =
        callable.isCallable().no() ? List.of() : callable.getCallSignatures();
    if (node.isFirstClassCallable()) {
      return CallResults.firstClassCallable(flow, node, signatures, before, value.after());
    }
    if (signatures.isEmpty()) {
      return CallResults.unknown(flow, node, Types.ERROR, "function", before, value.after());
    }
    ResolvedCall call =
        ArgumentFlow.evaluate(flow, node, CallTarget.ofCallable(signatures), value.after());
    Type returned = CallResults.returnType(flow, call);
    State after = CallEffects.apply(flow, call, Callbacks.callee(flow, callable, before), returned);
    Callbacks.logUndeclaredThrows(flow, node, callable, after);
    return CallResults.outcome(
        flow, call, returned, before, Callbacks.afterRun(flow, callable, after));
  }

  /** A closure that is called where it stands takes its parameter types from the arguments. */
  private static ClosureContext contextOf(Flow flow, FuncCall node, State state) {
    List<Parameter> parameters = new ArrayList<>();
    for (Arg arg : node.args()) {
      if (arg.unpack() || arg.name() != null) {
        break;
      }
      parameters.add(Parameter.builder("", flow.probe(arg.value(), state, null).type()).build());
    }
    return new ClosureContext(parameters, null, List.of(), !node.isFirstClassCallable());
  }

  private static Outcome named(
      Flow flow, FuncCall node, @Nullable FunctionReflection function, State before, State start) {
    if (node.isFirstClassCallable()) {
      return CallResults.firstClassCallable(flow, node, function, before, start);
    }
    if (function == null) {
      return CallResults.unknown(flow, node, Types.ERROR, "function", before, start);
    }
    ResolvedCall call =
        ArgumentFlow.evaluate(flow, node, CallTarget.ofFunction(flow, function), start);
    Type returned = CallResults.returnType(flow, call);
    State after = CallEffects.apply(flow, call, returned);
    return CallResults.outcome(
        flow,
        call,
        returned,
        before,
        function.isBuiltin() ? ScopeFunctions.apply(call, after) : after);
  }
}
