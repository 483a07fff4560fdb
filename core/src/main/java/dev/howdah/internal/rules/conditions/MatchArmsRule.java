package dev.howdah.internal.rules.conditions;

import dev.howdah.event.MatchOutcome;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.code.Surroundings;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.TryStmt;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;

/** Every arm of a {@code match} can be taken, and together they cover its subject. */
final class MatchArmsRule extends NodeRule<MatchOutcome> {
  private static final String ERROR_CLASS = "UnhandledMatchError";

  private final ConstantConditions conditions;
  private final Certainty certainty;

  MatchArmsRule(ConstantConditions conditions, Certainty certainty) {
    super(MatchOutcome.class, 4, "match.alwaysTrue", "match.alwaysFalse", "match.unhandled");
    this.conditions = conditions;
    this.certainty = certainty;
  }

  @Override
  public List<RuleError> processNode(MatchOutcome outcome, Scope scope) {
    Match match = outcome.node();
    List<RuleError> errors = List.of();
    MatchArm deciding = null;
    for (MatchOutcome.Test test : outcome.tests()) {
      if (deciding != null && test.arm() != deciding) {
        break;
      }
      Trinary matches = certainty.trustsPhpDoc() ? test.matches() : test.matchesNatively();
      deciding = matches.yes() ? test.arm() : deciding;
      if (!matches.maybe() && isWorthReporting(match, test, matches, scope)) {
        errors =
            Lists.concat(
                errors,
                Reports.at(
                    test.condition(),
                    Certainty.identifier("match.always", matches),
                    "Match arm comparison between "
                        + test.subjectType().describe(Verbosity.VALUE)
                        + " and "
                        + scope.getType(test.condition()).describe(Verbosity.VALUE)
                        + " is always "
                        + matches.yes()
                        + "."));
      }
    }
    return Lists.concat(errors, unhandled(match, outcome.remainingType(), scope));
  }

  private boolean isWorthReporting(
      Match match, MatchOutcome.Test test, Trinary matches, Scope scope) {
    Type subject = scope.getType(match.subject());
    if ((subject.isTrue().yes() || subject.isFalse().yes())
        && conditions.truthOf(test.condition(), scope).maybe()) {
      return false;
    }
    return matches.no()
        || certainty.reportsLastCondition()
        || test.arm() != match.arms().get(match.arms().size() - 1);
  }

  private static List<RuleError> unhandled(Match match, Type remaining, Scope scope) {
    if (remaining.isNever()
        || match.arms().stream().anyMatch(MatchArm::isDefault)
        || expectsError(match, scope)) {
      return List.of();
    }
    List<Type> cases = remaining.getEnumCases();
    Type left = cases.isEmpty() ? remaining : Types.union(cases);
    return Reports.marking(
        match.subject(),
        "match.unhandled",
        "Match expression does not handle remaining "
            + (left.isUnion() ? "values: " : "value: ")
            + left.describe(Verbosity.VALUE));
  }

  private static boolean catches(
      TryStmt attempt, Match match, Type error, ReflectionProvider reflection) {
    return attempt.catches().stream()
        .filter(clause -> clause.start() > match.start())
        .flatMap(clause -> clause.types().stream())
        .anyMatch(name -> reflection.objectType(name.resolved()).isSuperTypeOf(error).yes());
  }

  private static boolean expectsError(Match match, Scope scope) {
    ReflectionProvider reflection = scope.getReflectionProvider();
    Type error = reflection.objectType(ERROR_CLASS);
    for (Node parent : Surroundings.of(match, scope)) {
      if (parent instanceof FunctionLike) {
        break;
      }
      if (parent instanceof TryStmt attempt && catches(attempt, match, error, reflection)) {
        return true;
      }
    }
    Invokable function = scope.getFunction();
    Type declared = function == null ? null : function.signature().throwType();
    return declared != null && declared.isSuperTypeOf(error).yes();
  }
}
