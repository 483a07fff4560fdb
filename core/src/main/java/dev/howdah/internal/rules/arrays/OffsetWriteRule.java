package dev.howdah.internal.rules.arrays;

import dev.howdah.event.OffsetAssignment;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A container can be written to at the offset. */
final class OffsetWriteRule extends NodeRule<OffsetAssignment> {
  private final Strictness strictness;

  OffsetWriteRule(RuleContext context) {
    super(OffsetAssignment.class, 3, "offsetAssign.dimType");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(OffsetAssignment write, Scope scope) {
    Type whole = scope.getType(write.node().array());
    if (whole.isArray().yes()) {
      return List.of();
    }
    Expr dim = write.node().dim();
    Type written = dim == null ? null : scope.getType(dim);
    Type container = strictness.subject(scope, whole, part -> takes(part, written)).type();
    // Where the offset is read first, a string that lacks it is reported as that read.
    boolean onlyWritten = scope.isInExpressionAssign(write.node());
    if (container.isError()
        || (onlyWritten
            ? !container.isOffsetAccessible().yes()
            : !container.isOffsetAccessible().maybe() || !container.isUnion())) {
      return List.of();
    }
    Type offset =
        written == null
            ? null
            : strictness.subject(scope, written, part -> takes(container, part)).type();
    if ((offset != null && offset.isError()) || takes(container, offset)) {
      return List.of();
    }
    return List.of(
        RuleError.of(
            "offsetAssign.dimType",
            "Cannot assign "
                + (offset == null ? "new offset" : "offset " + offset.describe(Verbosity.VALUE))
                + " to "
                + container.describe(Verbosity.TYPE_ONLY)
                + "."));
  }

  private static boolean takes(Type container, @Nullable Type offset) {
    for (Type member : container.unionMembers()) {
      if (member.setOffsetValueType(offset, Types.MIXED, true).isError()) {
        return false;
      }
    }
    return true;
  }
}
