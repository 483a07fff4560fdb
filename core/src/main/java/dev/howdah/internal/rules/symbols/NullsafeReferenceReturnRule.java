package dev.howdah.internal.rules.symbols;

import dev.howdah.event.FunctionBody;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.scope.Scope;
import org.jspecify.annotations.Nullable;

/** A function that returns by reference cannot return a {@code ?->} chain. */
final class NullsafeReferenceReturnRule extends GatheringRule<FunctionBody> {
  NullsafeReferenceReturnRule() {
    super(FunctionBody.class, 0, "nullsafe.byRef");
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    FunctionLike function = body.declaration().function();
    if (!function.returnsByRef()) {
      return;
    }
    if (function instanceof ArrowFunction arrow) {
      checkValue(arrow.expr(), complaints);
    }
    body.returns().forEach(returned -> checkValue(returned.node().expr(), complaints));
  }

  private static void checkValue(@Nullable Expr value, Complaints complaints) {
    if (value != null && Syntax.hasNullsafeLink(value)) {
      complaints.on(value).fatal("nullsafe.byRef", "Nullsafe cannot be returned by reference.");
    }
  }
}
