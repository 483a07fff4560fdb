package dev.howdah.internal.rules.returns;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.List;

/** The checks that {@code yield} and {@code yield from} share. */
final class YieldCheck {
  private final Strictness strictness;

  YieldCheck(RuleContext context) {
    strictness = context.strictness();
  }

  /** Checks a key and a value against the type of the generator that gives them. */
  List<RuleError> checkItem(Type generator, Type key, Type value, Scope scope) {
    return Lists.concat(
        checkPart("key", generator.getIterableKeyType(), key, scope),
        checkPart("value", generator.getIterableValueType(), value, scope));
  }

  /** Checks that the expression's own result is not used where it is void. */
  List<RuleError> checkResult(Type result, String keyword, Scope scope) {
    return scope.isInFirstLevelStatement() || !result.isVoid().yes()
        ? List.of()
        : List.of(RuleError.of("generator.void", "Result of " + keyword + " (void) is used."));
  }

  private List<RuleError> checkPart(String part, Type wanted, Type given, Scope scope) {
    Verdict verdict = strictness.accepts(wanted, given, scope.isDeclareStrictTypes());
    if (verdict.yes()) {
      return List.of();
    }
    Verbosity verbosity = Verbosity.recommended(wanted, given);
    return List.of(
        RuleErrorBuilder.message(
                "Generator expects "
                    + part
                    + " type "
                    + wanted.describe(verbosity)
                    + ", "
                    + given.describe(verbosity)
                    + " given.")
            .identifier("generator." + part + "Type")
            .tips(verdict.reasons())
            .build());
  }
}
