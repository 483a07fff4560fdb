package dev.howdah.internal.rules.internaltag;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.Stmt;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;

/** A {@code @var} tag above a statement names no class that is internal to others. */
final class InternalClassInVarTagRule extends GatheringRule<Stmt> {
  private static final String VAR_TAG = "varTag.internal*";

  InternalClassInVarTagRule() {
    super(Stmt.class, InternalClasses.metadata(2, VAR_TAG));
  }

  @Override
  protected void check(Stmt statement, Scope scope, Complaints complaints) {
    DocComment comment = statement.docComment();
    if (comment == null || statement instanceof PropertyDecl || !comment.text().contains("var")) {
      return;
    }
    for (Type type :
        scope
            .getReflectionProvider()
            .resolveDoc(comment, scope.getDocScope())
            .varTypes()
            .values()) {
      InternalClasses.check(
          type, VAR_TAG, named -> "PHPDoc tag @var references " + named + ".", scope, complaints);
    }
  }
}
