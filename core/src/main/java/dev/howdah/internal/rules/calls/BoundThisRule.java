package dev.howdah.internal.rules.calls;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A closure parameter is bound only to the objects that its {@code @param-closure-this} promises.
 */
final class BoundThisRule extends NodeRule<CallLike> {
  private final Strictness strictness;

  BoundThisRule(RuleContext context) {
    super(CallLike.class, 5, "argument.type");
    strictness = context.strictness();
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(NodeKind.METHOD_CALL, NodeKind.STATIC_CALL);
  }

  @Override
  public List<RuleError> processNode(CallLike node, Scope scope) {
    Call call = scope.getCall(node);
    if (call == null || !(call.callee() instanceof MethodReflection method) || !binds(method)) {
      return List.of();
    }
    int index = method.isStatic() ? 1 : 0;
    Arg object = call.argument(index);
    Arg first = call.argument(0);
    if (object == null || first == null || call.hasUnpackedArgument()) {
      return List.of();
    }
    Type wanted = promisedThis(method.isStatic() ? first.value() : Syntax.appliedTo(node), scope);
    Type given = scope.getType(object.value());
    if (wanted == null || strictness.accepts(wanted, given, scope.isDeclareStrictTypes()).yes()) {
      return List.of();
    }
    Verbosity verbosity = Verbosity.recommended(wanted, given);
    return Reports.at(
        object,
        "argument.type",
        "Parameter "
            + (object.name() == null ? "#" + (index + 1) + " " : "")
            + "$newThis of "
            + (method.isStatic() ? "static method " : "method ")
            + Naming.method(method)
            + " expects "
            + wanted.describe(verbosity)
            + ", "
            + given.describe(verbosity)
            + " given.");
  }

  private static boolean binds(MethodReflection method) {
    return (method.name().equals("bind") || method.name().equals("bindTo"))
        && method.declaringClass().name().equals("Closure");
  }

  /** Null unless the closure is a tagged parameter that still holds what the caller passed. */
  private static @Nullable Type promisedThis(@Nullable Node closure, Scope scope) {
    String name = Syntax.variableName(closure);
    Signature signature = scope.getFunctionSignature();
    if (closure == null
        || name == null
        || signature == null
        || !(scope.getFunctionNode() instanceof Node function)) {
      return null;
    }
    int index = DeclaredSignatures.indexOf(signature.parameters(), name);
    Type promised = index < 0 ? null : signature.parameters().get(index).closureThisType();
    return promised == null || assigns(function, name, closure.start()) ? null : promised;
  }

  private static boolean assigns(Node node, String variable, int before) {
    return (node.end() <= before
            && node instanceof Assign assign
            && Syntax.assignedVariables(assign.target()).contains(variable))
        || Syntax.anyChild(node, child -> assigns(child, variable, before));
  }
}
