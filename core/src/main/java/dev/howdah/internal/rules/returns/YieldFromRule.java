package dev.howdah.internal.rules.returns;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.YieldFrom;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;

/** What a generator delegates to is iterable, and gives and takes what the generator does. */
final class YieldFromRule extends NodeRule<YieldFrom> {
  private final YieldCheck yields;
  private final boolean reportsMaybes;

  YieldFromRule(RuleContext context) {
    super(
        YieldFrom.class,
        3,
        "generator.nonIterable",
        "generator.keyType",
        "generator.valueType",
        "generator.sendType",
        "generator.void");
    yields = new YieldCheck(context);
    reportsMaybes = context.flag("reportMaybes");
  }

  @Override
  public List<RuleError> processNode(YieldFrom node, Scope scope) {
    Type source = scope.getType(node.expr());
    if (!source.isMixed() && fails(source.isIterable())) {
      return Reports.at(
          node.expr(),
          "generator.nonIterable",
          "Argument of an invalid type "
              + source.describe(Verbosity.TYPE_ONLY)
              + " passed to yield from, only iterables are supported.");
    }
    Type declared = CurrentFunction.returnType(scope);
    if (declared == null || declared.isMixed()) {
      return List.of();
    }
    List<RuleError> errors =
        new ArrayList<>(
            yields.checkItem(
                declared, source.getIterableKeyType(), source.getIterableValueType(), scope));
    Type taken = source.getTemplateType("Generator", "TSend");
    Type sent = declared.getTemplateType("Generator", "TSend");
    if (!taken.isError() && !sent.isError() && fails(taken.isSuperTypeOf(sent).answer())) {
      errors.add(
          RuleError.of(
              "generator.sendType",
              "Generator expects delegated TSend type "
                  + taken.describe(Verbosity.TYPE_ONLY)
                  + ", "
                  + sent.describe(Verbosity.TYPE_ONLY)
                  + " given."));
    }
    errors.addAll(
        yields.checkResult(source.getTemplateType("Generator", "TReturn"), "yield from", scope));
    return errors;
  }

  private boolean fails(Trinary answer) {
    return answer.no() || (answer.maybe() && reportsMaybes);
  }
}
