package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.code.Surroundings;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code $a[]} is only written to, or referred to. */
final class AppendReadRule extends NodeRule<ArrayDimFetch> {
  AppendReadRule() {
    super(ArrayDimFetch.class, 0, "offsetAccess.noDim");
  }

  @Override
  public List<RuleError> processNode(ArrayDimFetch fetch, Scope scope) {
    return fetch.dim() != null || scope.isInExpressionAssign(fetch) || isCreated(fetch, scope)
        ? List.of()
        : Reports.fatal("offsetAccess.noDim", "Cannot use [] for reading.");
  }

  /** Whether it starts a place that is both read and written, for which PHP appends an item. */
  private static boolean isCreated(ArrayDimFetch fetch, Scope scope) {
    Node place = fetch;
    Iterator<Node> parents = Surroundings.of(fetch, scope).iterator();
    while (parents.hasNext()) {
      Node parent = parents.next();
      if (parent instanceof Arg arg) {
        return parents.next() instanceof CallLike call && isByReference(arg, scope.getCall(call));
      }
      if (!Syntax.isPlace(parent) || Syntax.appliedTo(parent) != place) {
        return changes(parent, place);
      }
      place = parent;
    }
    return false;
  }

  private static boolean isByReference(Arg arg, @Nullable Call call) {
    Parameter parameter = call == null ? null : call.parameterOf(arg);
    return parameter != null && parameter.isByReference();
  }

  private static boolean changes(Node parent, Node place) {
    return switch (parent.kind()) {
      case ASSIGN_REF, INC_DEC -> true;
      case ASSIGN -> ((Assign) parent).target() == place;
      case ASSIGN_OP ->
          ((AssignOp) parent).target() == place
              && ((AssignOp) parent).operator() != InfixOperator.COALESCE;
      case ARRAY_ITEM -> ((ArrayItem) parent).byRef() && ((ArrayItem) parent).value() == place;
      default -> false;
    };
  }
}
