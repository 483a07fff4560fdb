package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.ShellExec;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** The backtick operator is deprecated since PHP 8.5. */
final class BacktickRule extends NodeRule<ShellExec> {
  BacktickRule() {
    super(ShellExec.class, 0, "backtick.deprecated");
  }

  @Override
  public List<RuleError> processNode(ShellExec node, Scope scope) {
    return List.of(
        RuleError.of(
            "backtick.deprecated",
            "Backtick operator is deprecated in PHP 8.5. Use shell_exec() function call instead."));
  }
}
