package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;

/** The offset of an array is a valid key. */
final class OffsetKeyRule extends NodeRule<ArrayDimFetch> {
  private final Strictness strictness;
  private final ArrayKeyCheck keys;

  OffsetKeyRule(RuleContext context) {
    super(ArrayDimFetch.class, 3, "offsetAccess.invalidOffset");
    strictness = context.strictness();
    keys = new ArrayKeyCheck(context);
  }

  @Override
  public List<RuleError> processNode(ArrayDimFetch fetch, Scope scope) {
    Expr dim = fetch.dim();
    List<RuleError> errors =
        dim == null ? List.of() : keys.check(dim, "offsetAccess.invalidOffset", scope);
    if (errors.isEmpty()) {
      return errors;
    }
    Type container = strictness.subject(scope, fetch.array(), part -> part.isArray().no()).type();
    return container.isError() || container.isArray().no() ? List.of() : errors;
  }
}
