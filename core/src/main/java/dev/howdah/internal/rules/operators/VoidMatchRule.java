package dev.howdah.internal.rules.operators;

import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** A {@code match} whose arms give nothing is not used as a value. */
final class VoidMatchRule implements Rule<Match> {
  @Override
  public Class<Match> nodeType() {
    return Match.class;
  }

  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(2, "match.void");
  }

  @Override
  public List<RuleError> processNode(Match match, Scope scope) {
    if (scope.isInFirstLevelStatement()) {
      return List.of();
    }
    Type result = Types.NEVER;
    for (MatchArm arm : match.arms()) {
      result = Types.union(result, scope.getKeepVoidType(arm.body()));
    }
    return result.isNever() || !result.isVoid().yes()
        ? List.of()
        : List.of(RuleError.of("match.void", "Result of match expression (void) is used."));
  }
}
