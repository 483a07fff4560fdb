package dev.howdah.internal.rules.returns;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Yield;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.List;

/** A yielded key and value fit the generator's type. */
final class YieldedValueRule extends NodeRule<Yield> {
  private final Strictness strictness;

  YieldedValueRule(RuleContext context) {
    super(Yield.class, 3, "generator.keyType", "generator.valueType", "generator.void");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(Yield node, Scope scope) {
    Type declared = CurrentFunction.returnType(scope);
    if (declared == null || declared.isMixed()) {
      return List.of();
    }
    Expr key = node.key();
    Expr value = node.value();
    List<RuleError> errors =
        check(
            strictness,
            declared,
            key == null ? Types.INT : scope.getType(key),
            value == null ? Types.NULL : scope.getType(value),
            scope);
    return Lists.concat(
        errors, checkResult(declared.getTemplateType("Generator", "TSend"), "yield", scope));
  }

  static List<RuleError> check(
      Strictness strictness, Type generator, Type key, Type value, Scope scope) {
    return Lists.concat(
        checkPart(strictness, "key", generator.getIterableKeyType(), key, scope),
        checkPart(strictness, "value", generator.getIterableValueType(), value, scope));
  }

  static List<RuleError> checkResult(Type result, String keyword, Scope scope) {
    return scope.isInFirstLevelStatement() || !result.isVoid().yes()
        ? List.of()
        : List.of(RuleError.of("generator.void", "Result of " + keyword + " (void) is used."));
  }

  private static List<RuleError> checkPart(
      Strictness strictness, String part, Type wanted, Type given, Scope scope) {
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
