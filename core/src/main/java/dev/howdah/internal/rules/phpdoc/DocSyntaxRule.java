package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.internal.text.PhpBytes;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.InvalidTag;
import dev.howdah.phpdoc.ast.InvalidTypeNode;
import dev.howdah.phpdoc.ast.TypeAliasTag;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Each tag parses, and each {@code @phpstan-} tag is a known one. Tags for other tools are their
 * own affair.
 */
abstract class DocSyntaxRule<N> extends GatheringRule<N> {
  private static final String PREFIX = "@phpstan-";
  private static final Set<String> KNOWN =
      Set.of(
          "param",
          "param-out",
          "var",
          "extends",
          "implements",
          "use",
          "template",
          "template-contravariant",
          "template-covariant",
          "return",
          "throws",
          "ignore",
          "ignore-next-line",
          "ignore-line",
          "method",
          "pure",
          "impure",
          "immutable",
          "type",
          "import-type",
          "property",
          "property-read",
          "property-write",
          "consistent-constructor",
          "assert",
          "assert-if-true",
          "assert-if-false",
          "self-out",
          "this-out",
          "allow-private-mutation",
          "readonly",
          "readonly-allow-private-mutation",
          "require-extends",
          "require-implements",
          "sealed",
          "param-immediately-invoked-callable",
          "param-later-invoked-callable",
          "param-closure-this",
          "all-methods-pure",
          "all-methods-impure",
          "pure-unless-callable-is-impure");

  private DocSyntaxRule(Class<N> nodeType) {
    super(nodeType, 2, "phpDoc.parseError", "phpDoc.phpstanTag");
  }

  /**
   * Above an expression that assigns nothing, a docblock is mostly prose, or meant for an editor.
   */
  static final class OnStatement extends DocSyntaxRule<Stmt> {
    OnStatement() {
      super(Stmt.class);
    }

    @Override
    protected void check(Stmt statement, Scope scope, Complaints complaints) {
      if (!(statement instanceof ExpressionStmt line)
          || line.expr() instanceof Assign
          || line.expr() instanceof AssignRef) {
        checkComment(statement.docComment(), scope, complaints);
      }
    }
  }

  static final class OnHook extends DocSyntaxRule<PropertyHook> {
    OnHook() {
      super(PropertyHook.class);
    }

    @Override
    protected void check(PropertyHook hook, Scope scope, Complaints complaints) {
      checkComment(hook.docComment(), scope, complaints);
    }
  }

  static void checkComment(@Nullable DocComment comment, Scope scope, Complaints complaints) {
    if (comment == null || comment.text().indexOf('@') < 0) {
      return;
    }
    for (DocTag tag :
        scope.getReflectionProvider().resolveDoc(comment, scope.getDocScope()).syntax().tags()) {
      RuleErrorBuilder error = checkTag(tag, complaints);
      if (error != null) {
        place(error, tag, comment, scope);
      }
    }
  }

  /** The finding that it has added, if any. */
  private static @Nullable RuleErrorBuilder checkTag(DocTag tag, Complaints complaints) {
    String name = tag.name();
    if (name.startsWith("@psalm-") || name.startsWith("@phan-")) {
      return null;
    }
    if (tag instanceof InvalidTag invalid) {
      return complaints.add(
          "phpDoc.parseError",
          "PHPDoc tag "
              + name
              + " has invalid value ("
              + invalid.value()
              + "): "
              + invalid.error().message());
    }
    if (tag instanceof TypeAliasTag alias && alias.type() instanceof InvalidTypeNode invalid) {
      return complaints.add(
          "phpDoc.parseError",
          "PHPDoc tag "
              + name
              + " "
              + alias.alias()
              + " has invalid value: "
              + invalid.error().message());
    }
    return name.startsWith(PREFIX) && !KNOWN.contains(name.substring(PREFIX.length()))
        ? complaints.add("phpDoc.phpstanTag", "Unknown PHPDoc tag: " + name)
        : null;
  }

  private static void place(RuleErrorBuilder error, DocTag tag, DocComment comment, Scope scope) {
    error
        .line(scope.getSyntax().source().line(comment.start()) + tag.lineOffset())
        .range(byteOffset(comment, tag.start()), byteOffset(comment, tag.end()));
  }

  private static int byteOffset(DocComment comment, int charOffset) {
    return comment.start() + PhpBytes.encode(comment.text().substring(0, charOffset)).length;
  }
}
