package dev.howdah.internal.flow.call;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.function.ClosureContext;
import dev.howdah.internal.flow.function.ClosureFlow;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates arguments in order, with closures last, so that the others can type their parameters.
 */
final class ArgumentFlow {
  private final Flow flow;
  private final CallLike node;
  private final CallTarget target;
  private final @Nullable Type[] types;
  private State state;

  private ArgumentFlow(Flow flow, CallLike node, CallTarget target, State state) {
    this.flow = flow;
    this.node = node;
    this.target = target;
    this.state = state;
    types = new Type[node.args().size()];
  }

  /** The call, whose scope is the state after its arguments. */
  static ResolvedCall evaluate(Flow flow, CallLike node, CallTarget target, State state) {
    ArgumentFlow arguments = new ArgumentFlow(flow, node, target, state);
    flow.enterArguments(node);
    try {
      arguments.evaluateValues();
      arguments.evaluateClosures();
    } finally {
      flow.leaveArguments();
    }
    return arguments.resolve(arguments.types);
  }

  /** Evaluates the arguments of a callee about which nothing is known. */
  static State evaluateBlindly(Flow flow, CallLike node, State state) {
    return evaluate(flow, node, CallTarget.ofCallable(List.of(Signature.UNKNOWN)), state)
        .scope()
        .state();
  }

  private ResolvedCall resolve(@Nullable Type[] known) {
    return new ResolvedCall(flow, node, target, known, flow.scope(state));
  }

  private void evaluateValues() {
    allowUndefinedReferences();
    for (int i = 0; i < types.length; i++) {
      Arg arg = node.args().get(i);
      flow.visit(arg, state);
      if (!Syntax.isClosure(arg.value())) {
        Outcome value = flow.evaluate(arg.value(), state);
        types[i] = value.type();
        state = value.after();
      }
    }
  }

  /** A variable that is passed by reference is created, as null, if it does not exist. */
  private void allowUndefinedReferences() {
    for (Signature variant : target.variants()) {
      for (int index = 0; index < variant.parameters().size(); index++) {
        if (createsVariable(variant.parameters().get(index))) {
          markQuiet(new Arguments(node.args(), types, variant), index);
        }
      }
    }
  }

  private boolean createsVariable(Parameter parameter) {
    Invokable callee = target.callee();
    return parameter.passing() == Passing.BY_REFERENCE
        && (callee == null || callee.isBuiltin() || !parameter.nativeType().isNull().no());
  }

  private void markQuiet(Arguments matched, int parameterIndex) {
    for (int position = 0; position < types.length; position++) {
      if (matched.parameterIndex(position) == parameterIndex) {
        flow.roles().markQuiet(node.args().get(position).value());
      }
    }
  }

  private void evaluateClosures() {
    for (int i = 0; i < types.length; i++) {
      Expr closure = node.args().get(i).value();
      if (Syntax.isClosure(closure)) {
        Outcome value = ClosureFlow.evaluateInContext(flow, closure, contextOf(i, closure), state);
        types[i] = value.type();
        state = value.after();
      }
    }
  }

  private ClosureContext contextOf(int position, Expr closure) {
    ResolvedCall call = resolve(types.clone());
    ClosureContext bound = ClosureBinding.of(flow, call, position);
    Parameter declared = call.parameterAt(call.declaredSignature(), position);
    if (bound != null || declared == null) {
      return bound != null ? bound : ClosureContext.NONE;
    }
    if (dependsOnClosure(declared.type(), call.inferredTemplates())) {
      @Nullable Type[] guessed = types.clone();
      guessed[position] =
          flow.trial(() -> ClosureFlow.evaluate(flow, closure, ClosureContext.NONE, state)).type();
      call = resolve(guessed);
    }
    Parameter parameter =
        Objects.requireNonNullElse(call.parameterAt(call.signature(), position), declared);
    List<Signature> signatures = callSignatures(parameter.type());
    List<Parameter> parameters =
        signatures.isEmpty() ? List.of() : Variants.combine(signatures).parameters();
    Type thisType = parameter.closureThisType();
    return new ClosureContext(parameters, thisType, List.of(), false);
  }

  /** Whether the closure's own result feeds its parameters, as the carry of a fold does. */
  private static boolean dependsOnClosure(Type parameterType, TemplateMap known) {
    if (!parameterType.hasUnresolvedParts()) {
      return false;
    }
    for (Signature signature : callSignatures(parameterType)) {
      Set<String> results = new HashSet<>();
      signature
          .returnType()
          .forEachTemplate(
              Variance.COVARIANT, (template, variance) -> results.add(template.name()));
      for (Parameter parameter : signature.parameters()) {
        if (parameter.type().anyPart(part -> isFedBack(part.asTemplate(), results, known))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isFedBack(
      @Nullable Template template, Set<String> results, TemplateMap known) {
    return template != null
        && !template.isArgument()
        && results.contains(template.name())
        && known.get(template.name()) != null;
  }

  private static List<Signature> callSignatures(Type parameterType) {
    List<Signature> signatures = new ArrayList<>(1);
    for (Type member : parameterType.unionMembers()) {
      if (member.isCallable().yes()) {
        signatures.addAll(member.getCallSignatures());
      }
    }
    return signatures;
  }
}
