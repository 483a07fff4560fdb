package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Match;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;

/** The result of a {@code match} is only used when its arms have one. */
final class VoidMatchRule extends NodeRule<Match> {
  VoidMatchRule() {
    super(Match.class, 2, "match.void");
  }

  @Override
  public List<RuleError> processNode(Match match, Scope scope) {
    Type result = scope.getKeepVoidType(match);
    return scope.isInFirstLevelStatement() || result.isNever() || !result.isVoid().yes()
        ? List.of()
        : List.of(RuleError.of("match.void", "Result of match expression (void) is used."));
  }
}
