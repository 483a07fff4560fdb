package dev.howdah.internal.rules.purity;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NopStmt;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.Stmt;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import java.util.List;

/** A function or method that is marked as impure, or has no result, has a side effect. */
final class MissingSideEffectRule extends GatheringRule<FunctionBody> {
  MissingSideEffectRule() {
    super(FunctionBody.class, 2, "impureFunction.pure", "impureMethod.pure", "void.pure");
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    InFunction declaration = body.declaration();
    Invokable function = declaration.reflection();
    if (function == null
        || body.node() instanceof PropertyHook
        || !BodyEffects.isInert(body)
        || BodyEffects.canBeOverridden(function)) {
      return;
    }
    Trinary isPure = function.doc().isPure();
    if (isPure.no()) {
      complaints.add(
          function instanceof MethodReflection ? "impureMethod.pure" : "impureFunction.pure",
          Naming.title(declaration) + " is marked as impure but does not have any side effects.");
    } else if (isPure.maybe()
        && isPointless(function, requireNonNull(declaration.function().body()))) {
      complaints.add(
          "void.pure",
          Naming.title(declaration) + " returns void but does not have any side effects.");
    }
  }

  /** An empty body is a deliberate placeholder. */
  private static boolean isPointless(Invokable function, List<Stmt> body) {
    return function.signature().returnType().isVoid().yes()
        && !(function instanceof MethodReflection method
            && (method.isConstructor() || !method.isPrivate()))
        && !BodyEffects.writesArguments(function.signature())
        && !body.stream().allMatch(MissingSideEffectRule::isFiller);
  }

  private static boolean isFiller(Stmt statement) {
    return statement instanceof NopStmt
        || (statement instanceof ExpressionStmt line
            && line.expr() instanceof FuncCall call
            && call.callee() instanceof Name name
            && name.resolved().startsWith("PHPStan\\"));
  }
}
