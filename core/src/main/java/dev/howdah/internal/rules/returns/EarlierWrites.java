package dev.howdah.internal.rules.returns;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.code.Surroundings;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Stmt;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;

/** Finds the writes to a variable that lie on every way to a statement. */
final class EarlierWrites {
  private EarlierWrites() {}

  /**
   * Whether the statement, or a plain one before it in a block that holds it, writes the variable.
   */
  static boolean surelySet(String variable, Node statement, Scope scope) {
    Node child = statement;
    for (Node parent : Surroundings.of(statement, scope)) {
      if (child instanceof Stmt && isSetInBlock(variable, parent, statement.end(), scope)) {
        return true;
      }
      if (parent instanceof FunctionLike) {
        break;
      }
      child = parent;
    }
    return false;
  }

  private static boolean isSetInBlock(String variable, Node block, int before, Scope scope) {
    return Syntax.anyChild(
        block,
        line ->
            line instanceof ExpressionStmt
                && line.end() <= before
                && writes(line, variable, scope));
  }

  private static boolean writes(Node node, String variable, Scope scope) {
    if (node instanceof Assign assign
        && Syntax.assignedVariables(assign.target()).contains(variable)) {
      return true;
    }
    if (node instanceof CallLike call && passesByReference(call, variable, scope)) {
      return true;
    }
    return !(node instanceof FunctionLike)
        && Syntax.anyChild(node, child -> writes(child, variable, scope));
  }

  private static boolean passesByReference(CallLike node, String variable, Scope scope) {
    Call call = scope.getCall(node);
    for (Arg arg : node.args()) {
      Parameter parameter = call == null ? null : call.parameterOf(arg);
      if (parameter != null
          && parameter.isByReference()
          && variable.equals(Syntax.variableName(arg.value()))) {
        return true;
      }
    }
    return false;
  }
}
