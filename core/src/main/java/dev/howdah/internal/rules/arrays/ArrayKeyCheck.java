package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.List;

/** Whether PHP can use a value as the key of an array. */
final class ArrayKeyCheck {
  private static final Type USABLE = Types.addNull(Types.SCALAR);

  private final boolean reportsMaybes;

  ArrayKeyCheck(RuleContext context) {
    reportsMaybes = context.flag("reportMaybes");
  }

  List<RuleError> check(Expr key, String identifier, Scope scope) {
    Type type = scope.getType(key);
    Verdict usable = type.isMixed() ? Verdict.YES : USABLE.isSuperTypeOf(type);
    return usable.yes() || (usable.maybe() && !reportsMaybes)
        ? List.of()
        : Reports.marking(
            key,
            identifier,
            (usable.no() ? "Invalid" : "Possibly invalid")
                + " array key type "
                + type.describe(Verbosity.TYPE_ONLY)
                + ".");
  }
}
