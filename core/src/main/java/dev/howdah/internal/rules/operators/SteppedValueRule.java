package dev.howdah.internal.rules.operators;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.IncDec;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;

/** {@code ++} and {@code --} are applied to a variable that holds something they can change. */
final class SteppedValueRule extends NodeRule<IncDec> {
  private static final Type SCALAR_OR_NULL = Types.addNull(Types.SCALAR);

  private final Strictness strictness;

  SteppedValueRule(RuleContext context) {
    super(
        IncDec.class,
        0,
        "preInc.expr",
        "postInc.expr",
        "preDec.expr",
        "postDec.expr",
        "preInc.type",
        "postInc.type",
        "preDec.type",
        "postDec.type");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(IncDec step, Scope scope) {
    if (!Syntax.isPlace(step.target())) {
      return report(step, ".expr", "a non-variable");
    }
    Type type = strictness.subject(scope, step.target(), SteppedValueRule::canStep).type();
    return type.isError() || canStep(type)
        ? List.of()
        : report(step, ".type", type.describe(Verbosity.VALUE));
  }

  private static boolean canStep(Type type) {
    for (Type member : type.unionMembers()) {
      if (!SCALAR_OR_NULL.isSuperTypeOf(member).yes()
          && !(member.isObject().yes() && !member.toNumber().isError())) {
        return false;
      }
    }
    return true;
  }

  private static List<RuleError> report(IncDec step, String suffix, String operand) {
    String identifier =
        (step.prefix() ? "pre" : "post") + (step.increment() ? "Inc" : "Dec") + suffix;
    return Reports.at(
        step.target(),
        identifier,
        "Cannot use " + (step.increment() ? "++" : "--") + " on " + operand + ".");
  }
}
