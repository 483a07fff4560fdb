package dev.howdah.internal.rules.conditions;

import dev.howdah.event.LoopExits;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.ContinueStmt;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.WhileStmt;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import java.util.List;

/** A loop can repeat, and can end. */
final class LoopConditionRule extends NodeRule<LoopExits> {
  private final ConstantConditions conditions;

  LoopConditionRule(ConstantConditions conditions) {
    super(LoopExits.class, Certainty.metadata("while.always", "doWhile.always"));
    this.conditions = conditions;
  }

  @Override
  public List<RuleError> processNode(LoopExits loop, Scope scope) {
    Trinary truth = conditions.truthOf(loop.condition(), scope);
    boolean isWhile = loop.node() instanceof WhileStmt;
    if (truth.maybe() || (truth.yes() && isMeantToBeEndless(loop, scope))) {
      return List.of();
    }
    return isWhile
        ? conditions.report(truth, loop.condition(), scope, "while.always", "While loop condition")
        : conditions.report(
            truth, loop.condition(), scope, "doWhile.always", "Do-while loop condition");
  }

  private static boolean isMeantToBeEndless(LoopExits loop, Scope scope) {
    for (Stmt exit : loop.exits()) {
      if (!(exit instanceof ContinueStmt next)
          || (next.levels() instanceof IntLiteral levels && levels.value() > 1)) {
        return true;
      }
    }
    Signature signature = scope.getFunctionSignature();
    return signature != null && signature.returnType().isNever();
  }
}
