package dev.howdah.internal.rules.structure;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ExprPrinter;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.DeclareItem;
import dev.howdah.php.ast.DeclareStmt;
import dev.howdah.php.ast.InlineHtmlStmt;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Scope;

/** {@code declare(strict_types=...)} comes first in its file, with 0 or 1. */
final class StrictTypesDeclarationRule extends GatheringRule<DeclareStmt> {
  StrictTypesDeclarationRule() {
    super(DeclareStmt.class, 0, "declareStrictTypes.value", "declareStrictTypes.notFirst");
  }

  @Override
  protected void check(DeclareStmt declare, Scope scope, Complaints complaints) {
    for (DeclareItem item : declare.items()) {
      if (!Ascii.equalsLower(item.name().name(), "strict_types")) {
        continue;
      }
      if (!(item.value() instanceof IntLiteral number
          && (number.value() == 0 || number.value() == 1))) {
        String given =
            item.value() instanceof ConstFetch constant
                ? "\\" + constant.name().resolved()
                : ExprPrinter.print(item.value());
        complaints.fatal(
            "declareStrictTypes.value",
            "Declare strict_types must have 0 or 1 as its value, " + given + " given.");
      } else if (!comesFirst(declare, scope.getSyntax())) {
        complaints.fatal(
            "declareStrictTypes.notFirst",
            "Declare strict_types must be the very first statement.");
      }
    }
  }

  /**
   * Only a shebang line, other {@code declare}s and a byte-order mark, which has a finding of its
   * own, may precede it.
   */
  private static boolean comesFirst(DeclareStmt declare, PhpFile file) {
    for (Stmt statement : file.statements()) {
      if (statement.id() == declare.id()) {
        return true;
      }
      String lead =
          statement.start() == 0 && statement instanceof InlineHtmlStmt html ? html.text() : "";
      boolean shebang = lead.startsWith("#!") && lead.indexOf('\n') == lead.length() - 1;
      if (!shebang && !lead.equals("\uFEFF") && !(statement instanceof DeclareStmt)) {
        return false;
      }
    }
    return false;
  }
}
