package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.Arg;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import java.util.List;

/** PHP 8 ignores the third argument of {@code define}. */
final class CaseInsensitiveDefineRule extends BuiltinCallRule {
  CaseInsensitiveDefineRule() {
    super(RuleMetadata.level(0, "argument.unused"), "define");
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    Arg ignored = call.argument(2);
    return ignored == null
        ? List.of()
        : Reports.marking(
            ignored,
            "argument.unused",
            "Argument #3 ($case_insensitive) is ignored since declaration of case-insensitive constants is no longer supported.");
  }
}
