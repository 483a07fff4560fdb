package dev.howdah.internal.rules.returns;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.Scoped;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a function returns fits its return type. */
final class ReturnedValueRule extends NodeRule<FunctionBody> {
  private final Strictness strictness;

  ReturnedValueRule(RuleContext context) {
    super(FunctionBody.class, 3, "return.type", "return.empty", "return.void", "return.never");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(FunctionBody body, Scope scope) {
    FunctionLike function = body.declaration().function();
    Type declared = CurrentFunction.returnType(scope);
    if (declared == null || (function instanceof Expr && function.returnType() == null)) {
      return List.of();
    }
    if (function instanceof ArrowFunction arrow) {
      Type given = scope.getKeepVoidType(arrow.expr());
      boolean givesNothing = given.isNever() || (declared.isVoid().yes() && given.isVoid().yes());
      return givesNothing || arrow.isGenerator()
          ? List.of()
          : check(function, declared, arrow.expr(), arrow.expr(), scope);
    }
    Type wanted =
        function.isGenerator() && !declared.isNever()
            ? declared.getTemplateType("Generator", "TReturn")
            : declared;
    List<RuleError> errors = List.of();
    for (Scoped<ReturnStmt> returned : body.returns()) {
      errors =
          Lists.concat(
              errors,
              check(function, wanted, returned.node(), returned.node().expr(), returned.scope()));
    }
    return errors;
  }

  private List<RuleError> check(
      FunctionLike function, Type wanted, Node statement, @Nullable Expr value, Scope scope) {
    if (wanted.isExplicitNever()) {
      return Reports.at(
          statement,
          "return.never",
          CurrentFunction.sentenceSubject(scope)
              + " should never return but return statement found.");
    }
    if (value == null) {
      return !wanted.isVoid().no()
          ? List.of()
          : Reports.at(
              statement,
              "return.empty",
              CurrentFunction.sentenceSubject(scope)
                  + " should return "
                  + wanted.describe(Verbosity.recommended(wanted, null))
                  + " but empty return statement found.");
    }
    if (wanted.isVoid().yes() && !wanted.isNever()) {
      Type given = scope.getType(value);
      return Reports.at(
          statement,
          "return.void",
          CurrentFunction.sentenceSubject(scope)
              + " with return type void returns "
              + given.describe(Verbosity.recommended(wanted, given))
              + " but should not return anything.");
    }
    return checkType(function, wanted, statement, value, scope);
  }

  private List<RuleError> checkType(
      FunctionLike function, Type wanted, Node statement, Expr value, Scope scope) {
    Type given = scope.getType(value);
    Verdict verdict = strictness.accepts(wanted, given, scope.isDeclareStrictTypes());
    if (verdict.yes()) {
      return List.of();
    }
    Type shown = function.isGenerator() ? wanted : inferredOr(wanted, function, scope);
    Verbosity verbosity = Verbosity.recommended(shown, given);
    return List.of(
        RuleErrorBuilder.message(
                CurrentFunction.sentenceSubject(scope)
                    + " should return "
                    + shown.describe(verbosity)
                    + " but returns "
                    + given.describe(verbosity)
                    + ".")
            .identifier("return.type")
            .tips(verdict.reasons())
            .at(statement)
            .range(value)
            .build());
  }

  /** Messages give a closure the return type that its callers see. */
  private static Type inferredOr(Type declared, FunctionLike function, Scope scope) {
    Signature inferred =
        function instanceof Expr closure ? scope.getType(closure).asSignature() : null;
    return inferred == null ? declared : inferred.returnType();
  }
}
