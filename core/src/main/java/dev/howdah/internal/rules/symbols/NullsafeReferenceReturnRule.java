package dev.howdah.internal.rules.symbols;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.Scoped;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function that returns by reference cannot return a {@code ?->} chain. */
final class NullsafeReferenceReturnRule extends NodeRule<FunctionBody> {
  NullsafeReferenceReturnRule() {
    super(FunctionBody.class, 0, "nullsafe.byRef");
  }

  @Override
  public List<RuleError> processNode(FunctionBody body, Scope scope) {
    FunctionLike function = body.declaration().function();
    if (!function.returnsByRef()) {
      return List.of();
    }
    List<RuleError> errors =
        function instanceof ArrowFunction arrow ? check(arrow.expr()) : List.of();
    for (Scoped<ReturnStmt> returned : body.returns()) {
      errors = Lists.concat(errors, check(returned.node().expr()));
    }
    return errors;
  }

  private static List<RuleError> check(@Nullable Expr value) {
    return value == null || !Syntax.hasNullsafeLink(value)
        ? List.of()
        : List.of(
            RuleErrorBuilder.message("Nullsafe cannot be returned by reference.")
                .identifier("nullsafe.byRef")
                .at(value)
                .nonIgnorable()
                .build());
  }
}
