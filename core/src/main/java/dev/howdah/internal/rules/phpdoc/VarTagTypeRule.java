package dev.howdah.internal.rules.phpdoc;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.declared.TypeArgumentCheck;
import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Stmt;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type in a {@code @var} tag above a statement is complete and means something. */
final class VarTagTypeRule extends GatheringRule<Stmt> {
  private final ClassNameCheck names;
  private final @Nullable MissingTypeCheck missing;

  VarTagTypeRule(RuleContext context) {
    super(Stmt.class, TagTypeCheck.metadata(2, "varTag"));
    names = new ClassNameCheck(context);
    missing = context.flag("checkMissingVarTagTypehint") ? new MissingTypeCheck(context) : null;
  }

  @Override
  protected void check(Stmt statement, Scope scope, Complaints complaints) {
    DocComment comment = statement.docComment();
    StatementTags tags =
        comment == null ? null : StatementTags.of(statement, List.of(comment), scope);
    if (tags != null) {
      tags.unnamed()
          .forEach(type -> checkType(statement, "PHPDoc tag @var", type, scope, complaints));
      tags.named()
          .forEach(
              (name, type) ->
                  checkType(
                      statement, "PHPDoc tag @var for variable $" + name, type, scope, complaints));
    }
  }

  private void checkType(
      Stmt statement, String place, Type type, Scope scope, Complaints complaints) {
    if (TypeParts.isUnresolvable(type)) {
      DocComment comment = requireNonNull(statement.docComment());
      complaints
          .add("varTag.unresolvableType", place + " contains unresolvable type.")
          .line(scope.getSyntax().source().line(comment.start()))
          .range(comment.start(), comment.end());
      return;
    }
    MissingTypeCheck.Gaps gaps = missing == null ? null : missing.find(type);
    if (gaps != null) {
      gaps.reportInTag(place, complaints);
    }
    TypeArgumentCheck.check(type, () -> place, complaints);
    for (String name : type.getReferencedClasses()) {
      ClassReflection found = scope.getReflectionProvider().findClass(name);
      if (found == null && !scope.isInClassExists(name)) {
        complaints.add("class.notFound", place + " contains unknown class " + name + ".");
      } else if (found != null && found.isTrait()) {
        complaints.add("varTag.trait", place + " has invalid type " + name + ".");
      }
      complaints.addAll(names.checkAtLevel(name, statement));
    }
  }
}
