package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.DeadCatch;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** Every caught type can arrive at its clause. */
final class DeadCatchRule extends NodeRule<DeadCatch> {
  private final CheckedExceptions checked;
  private final boolean reportsUnchecked;

  DeadCatchRule(CheckedExceptions checked, boolean reportsUnchecked) {
    super(DeadCatch.class, 4, "catch.alreadyCaught", "catch.neverThrown");
    this.checked = checked;
    this.reportsUnchecked = reportsUnchecked;
  }

  @Override
  public List<RuleError> processNode(DeadCatch dead, Scope scope) {
    String lead = "Dead catch - " + Naming.type(dead.caughtType());
    Node culprit = dead.node();
    for (Name name : dead.node().types()) {
      if (dead.caughtType().getObjectClassNames().contains(name.resolved())) {
        culprit = name;
      }
    }
    if (dead.isAlreadyCaught()) {
      return Reports.marking(culprit, "catch.alreadyCaught", lead + " is already caught above.");
    }
    return reportsUnchecked || checked.isChecked(dead.caughtType())
        ? Reports.marking(culprit, "catch.neverThrown", lead + " is never thrown in the try block.")
        : List.of();
  }
}
