package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call that tests or asserts a type can go either way. */
final class ConstantTypeTestRule extends NodeRule<CallLike> {
  private final TypeTests tests;
  private final Certainty certainty;

  ConstantTypeTestRule(TypeTests tests, Certainty certainty) {
    super(
        CallLike.class,
        4,
        "function.alreadyNarrowedType",
        "function.impossibleType",
        "method.alreadyNarrowedType",
        "method.impossibleType",
        "staticMethod.alreadyNarrowedType",
        "staticMethod.impossibleType");
    this.tests = tests;
    this.certainty = certainty;
  }

  @Override
  public List<RuleError> processNode(CallLike node, Scope scope) {
    Trinary truth = node instanceof New ? Trinary.MAYBE : tests.outcome(node, scope);
    if (certainty.tolerates(truth, node, scope)) {
      return List.of();
    }
    String callee = callee(node, scope);
    if (callee == null) {
      return List.of();
    }
    String family =
        node instanceof FuncCall
            ? "function"
            : node instanceof MethodCall ? "method" : "staticMethod";
    RuleErrorBuilder error =
        RuleErrorBuilder.message(
                "Call to "
                    + callee
                    + arguments(node, scope)
                    + " will always evaluate to "
                    + truth.yes()
                    + ".")
            .identifier(family + (truth.yes() ? ".alreadyNarrowedType" : ".impossibleType"));
    return List.of(certainty.explain(error, tests.nativeOutcome(node, scope).maybe()).build());
  }

  private static @Nullable String callee(CallLike node, Scope scope) {
    if (node instanceof FuncCall call) {
      return call.callee() instanceof Name name
          ? "function " + Syntax.lastResort(name) + "()"
          : null;
    }
    Call call = scope.getCall(node);
    return call != null && call.callee() instanceof MethodReflection method
        ? (node instanceof StaticCall ? "static method " : "method ") + Naming.method(method)
        : null;
  }

  private String arguments(CallLike node, Scope scope) {
    List<String> types = new ArrayList<>();
    for (Arg arg : node.args()) {
      types.add(certainty.typeOf(arg.value(), scope).describe(Verbosity.VALUE));
    }
    if (types.size() < 3) {
      return types.isEmpty() ? "" : " with " + String.join(" and ", types);
    }
    String last = types.remove(types.size() - 1);
    return " with arguments " + String.join(", ", types) + " and " + last;
  }
}
