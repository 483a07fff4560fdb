package dev.howdah.internal.rules.phpdoc;

import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.Stmt;
import dev.howdah.phpdoc.ast.TagPrefix;
import dev.howdah.phpdoc.ast.VarTag;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @var} tags above a statement.
 *
 * @param named the types by variable
 * @param unnamed the types of the tags that name none
 */
record StatementTags(Map<String, Type> named, List<Type> unnamed) {
  /** Null when there are none, or when they describe the member that the statement declares. */
  static @Nullable StatementTags of(Stmt statement, List<DocComment> comments, Scope scope) {
    if (comments.isEmpty()
        || statement instanceof PropertyDecl
        || statement instanceof ClassConstDecl
        || statement instanceof ConstStmt) {
      return null;
    }
    StatementTags tags = new StatementTags(new LinkedHashMap<>(), new ArrayList<>());
    for (DocComment comment : comments) {
      if (comment.text().contains("var")) {
        tags.add(scope.getReflectionProvider().resolveDoc(comment, scope.getDocScope()));
      }
    }
    return tags.count() == 0 ? null : tags;
  }

  private void add(ResolvedDoc doc) {
    named.putAll(doc.varTypes());
    Type strongest = named.remove("");
    if (strongest == null) {
      return;
    }
    unnamed.clear();
    unnamed.add(strongest);
    // Tags for different tools restate each other, so only the repeats for one tool count as
    // several.
    Set<TagPrefix> seen = EnumSet.noneOf(TagPrefix.class);
    for (VarTag tag : doc.syntax().varTags()) {
      if (tag.variableName() == null && !seen.add(tag.prefix())) {
        unnamed.add(doc.resolve(tag.type()));
      }
    }
  }

  int count() {
    return named.size() + unnamed.size();
  }

  /** The type that they give one of the variables which the statement sets. */
  @Nullable Type typeOf(String variable, List<String> variables) {
    Type type = named.get(variable);
    return type == null && variables.size() == 1 && !unnamed.isEmpty() ? unnamed.get(0) : type;
  }
}
