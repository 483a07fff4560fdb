package dev.howdah.internal.rules.deadcode;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of a function or method that is known to be pure is used. */
final class UnusedCallResultRule extends NodeRule<ExpressionStmt> {
  private final Strictness strictness;

  UnusedCallResultRule(Strictness strictness) {
    super(
        ExpressionStmt.class,
        4,
        "function.resultUnused",
        "method.resultUnused",
        "staticMethod.resultUnused");
    this.strictness = strictness;
  }

  @Override
  public List<RuleError> processNode(ExpressionStmt statement, Scope scope) {
    if (!(statement.expr() instanceof CallLike node) || node instanceof New) {
      return List.of();
    }
    Invokable callee = callee(node, scope);
    if (callee == null || !(node.isFirstClassCallable() || hasNoEffect(node, callee, scope))) {
      return List.of();
    }
    String subject =
        callee instanceof MethodReflection method
            ? (method.isStatic() ? "static method " : "method ") + Naming.method(method)
            : "function " + callee.name() + "()";
    return List.of(
        RuleError.of(
            DiscardedCalls.identifier(node),
            "Call to " + subject + " on a separate line has no effect."));
  }

  private @Nullable Invokable callee(CallLike node, Scope scope) {
    if (node instanceof FuncCall call) {
      return call.callee() instanceof Name name
          ? scope.getReflectionProvider().findFunction(name)
          : null;
    }
    if (node instanceof MethodCall call && call.name() instanceof Identifier name) {
      Type receiver =
          Receivers.subject(
                  strictness,
                  scope,
                  call.receiver(),
                  call.nullsafe(),
                  type -> type.hasMethod(name.name()).yes())
              .type();
      return !receiver.getObjectClassNames().isEmpty() && receiver.hasMethod(name.name()).yes()
          ? scope.findMethod(receiver, name.name())
          : null;
    }
    if (node instanceof StaticCall call && call.name() instanceof Identifier name) {
      Type owner = Receivers.typeOf(call.classRef(), scope);
      MethodReflection method =
          owner.getObjectClassNames().isEmpty() ? null : scope.findMethod(owner, name.name());
      return method == null || method.isConstructor() ? null : method;
    }
    return null;
  }

  private static boolean hasNoEffect(CallLike node, Invokable callee, Scope scope) {
    if (!callee.hasSideEffects().no() && !returnsInsteadOfPrinting(node, callee, scope)) {
      return false;
    }
    Signature signature = callee.signature();
    Type thrown = signature.throwType();
    return (thrown == null || thrown.isVoid().yes() || givesChangedCopy(callee))
        && signature.assertions().isEmpty()
        && !passesReference(node, scope)
        && !scope.getType(node).isExplicitNever()
        && !callee.name().startsWith("PHPStan\\");
  }

  private static boolean passesReference(CallLike node, Scope scope) {
    Call call = scope.getCall(node);
    for (Arg arg : node.args()) {
      Parameter parameter = call == null ? null : call.parameterOf(arg);
      if (parameter != null && parameter.passing() == Passing.BY_REFERENCE) {
        return true;
      }
    }
    return false;
  }

  /** Nobody calls {@code DateTimeImmutable::modify()} for the exception that it may throw. */
  private static boolean givesChangedCopy(Invokable callee) {
    return callee instanceof MethodReflection method
        && method.isBuiltin()
        && !method.isStatic()
        && method.declaringClass().isA("DateTimeImmutable");
  }

  private static boolean returnsInsteadOfPrinting(CallLike node, Invokable callee, Scope scope) {
    boolean canReturn =
        node instanceof FuncCall
            && switch (callee.name()) {
              case "print_r", "var_export", "highlight_string" -> true;
              default -> false;
            };
    Call call = canReturn ? scope.getCall(node) : null;
    return call != null && call.argumentType(1, Types.FALSE).isTrue().yes();
  }
}
