package dev.howdah.internal.rules.structure;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.DeclareStmt;
import dev.howdah.php.ast.InlineHtmlStmt;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.scope.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Invisible text around the PHP tags is sent to the browser, which breaks later headers. */
final class FileWhitespaceRule extends GatheringRule<PhpFile> {
  private static final String CONSEQUENCE =
      " This may cause problems when running the code in the web browser.";

  FileWhitespaceRule() {
    super(PhpFile.class, 0, "whitespace.bom", "whitespace.fileEnd");
  }

  @Override
  protected void check(PhpFile file, Scope scope, Complaints complaints) {
    List<Stmt> statements = file.statements();
    if (!statements.isEmpty()
        && statements.get(0) instanceof InlineHtmlStmt html
        && html.text().equals("\uFEFF")) {
      complaints
          .add("whitespace.bom", "File begins with UTF-8 BOM character." + CONSEQUENCE)
          .at(html);
    }
    checkEnd(statements, complaints);
  }

  private static void checkEnd(@Nullable List<Stmt> statements, Complaints complaints) {
    if (statements == null || statements.isEmpty()) {
      return;
    }
    Stmt last = statements.get(statements.size() - 1);
    if (last instanceof NamespaceStmt namespace) {
      checkEnd(namespace.body(), complaints);
    } else if (last instanceof DeclareStmt declare) {
      checkEnd(declare.body(), complaints);
    } else if (last instanceof InlineHtmlStmt html && html.text().trim().isEmpty()) {
      complaints
          .add(
              "whitespace.fileEnd",
              "File ends with a trailing whitespace."
                  + CONSEQUENCE
                  + " Remove the closing ?> mark or remove the whitespace.")
          .at(html);
    }
  }
}
