package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Attributed;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.Stmt;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A docblock stands before the attributes of its declaration, where every tool looks for it. */
final class DocAfterAttributeRule extends NodeRule<Attributed> {
  private static final String IDENTIFIER = "phpDoc.afterAttribute";

  DocAfterAttributeRule() {
    super(Attributed.class, 0, IDENTIFIER);
  }

  @Override
  public List<RuleError> processNode(Attributed declaration, Scope scope) {
    DocComment comment = declaration.attributes().isEmpty() ? null : commentOf(declaration);
    if (comment == null || !comment.afterAttributes()) {
      return List.of();
    }
    return List.of(
        RuleErrorBuilder.message("PHPDoc comment is placed after attributes.")
            .identifier(IDENTIFIER)
            .line(scope.getSyntax().source().line(comment.start()))
            .range(comment.start(), comment.end())
            .tip("Move it above the first attribute.")
            .build());
  }

  private static @Nullable DocComment commentOf(Attributed declaration) {
    if (declaration instanceof FunctionLike function) {
      return function.docComment();
    }
    if (declaration instanceof Param param) {
      return param.docComment();
    }
    return declaration instanceof Stmt statement ? statement.docComment() : null;
  }
}
