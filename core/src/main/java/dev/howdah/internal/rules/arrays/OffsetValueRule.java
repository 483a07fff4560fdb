package dev.howdah.internal.rules.arrays;

import dev.howdah.event.OffsetAssignment;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;

/** An {@code ArrayAccess} object accepts the value that is written to its offset. */
final class OffsetValueRule extends NodeRule<OffsetAssignment> {
  private final Strictness strictness;

  OffsetValueRule(RuleContext context) {
    super(OffsetAssignment.class, 3, "offsetAssign.valueType");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(OffsetAssignment write, Scope scope) {
    Type whole = scope.getType(write.node().array());
    if (!write.isInnermost() || whole.isObject().no()) {
      return List.of();
    }
    Type value = write.assignedType();
    Type container = strictness.subject(scope, whole, part -> takes(part, value)).type();
    return container.isError() || !container.isOffsetAccessible().yes() || takes(container, value)
        ? List.of()
        : List.of(
            RuleError.of(
                "offsetAssign.valueType",
                whole.describe(Verbosity.VALUE)
                    + " does not accept "
                    + value.describe(Verbosity.TYPE_ONLY)
                    + "."));
  }

  private static boolean takes(Type container, Type value) {
    for (Type member : container.unionMembers()) {
      if (member.setOffsetValueType(Types.MIXED, value, true).isError()) {
        return false;
      }
    }
    return true;
  }
}
