package dev.howdah.internal.rules.support.classdoc;

import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.DocComment;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;

/**
 * The docblock of a class, interface, enum or trait.
 *
 * @param doc its meaning; a trait's is as the using class sees it, where there is one
 */
public record ClassDoc(
    ClassReflection type, ClassDecl node, DocComment comment, ResolvedDoc doc, Scope scope) {
  /** Such as {@code Trait Loggable}. */
  public String title() {
    return Naming.title(type);
  }
}
