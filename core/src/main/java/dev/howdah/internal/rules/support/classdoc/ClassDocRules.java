package dev.howdah.internal.rules.support.classdoc;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.InClass;
import dev.howdah.event.InTrait;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.DocComment;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;
import org.jspecify.annotations.Nullable;

/** The three places where a {@link ClassDocCheck} runs. */
final class ClassDocRules {
  private ClassDocRules() {}

  private static @Nullable DocComment marked(ClassDecl node, ClassDocCheck check) {
    DocComment comment = node.docComment();
    return comment != null && comment.text().contains(check.marker()) ? comment : null;
  }

  static final class OnClass extends GatheringRule<InClass> {
    private final ClassDocCheck check;

    OnClass(ClassDocCheck check) {
      super(InClass.class, check.metadata());
      this.check = check;
    }

    @Override
    protected void check(InClass declaration, Scope scope, Complaints complaints) {
      DocComment comment = marked(declaration.node(), check);
      if (comment != null) {
        ClassReflection type = declaration.reflection();
        ClassDoc doc = new ClassDoc(type, declaration.node(), comment, type.doc(), scope);
        check.checkDefinition(doc, complaints);
        check.checkUse(doc, complaints);
      }
    }
  }

  static final class OnTrait extends GatheringRule<ClassDecl> {
    private final ClassDocCheck check;

    OnTrait(ClassDocCheck check) {
      super(ClassDecl.class, check.metadata());
      this.check = check;
    }

    @Override
    protected void check(ClassDecl node, Scope scope, Complaints complaints) {
      DocComment comment = node.classKind() == ClassKind.TRAIT ? marked(node, check) : null;
      ClassReflection trait =
          comment == null
              ? null
              : scope.getReflectionProvider().findClass(requireNonNull(node.qualifiedName()));
      if (comment != null && trait != null) {
        check.checkDefinition(new ClassDoc(trait, node, comment, trait.doc(), scope), complaints);
      }
    }
  }

  static final class OnUsedTrait extends GatheringRule<InTrait> {
    private final ClassDocCheck check;

    OnUsedTrait(ClassDocCheck check) {
      super(InTrait.class, check.metadata());
      this.check = check;
    }

    @Override
    protected void check(InTrait use, Scope scope, Complaints complaints) {
      DocComment comment = marked(use.node(), check);
      if (comment != null) {
        ResolvedDoc doc = scope.getReflectionProvider().resolveDoc(comment, scope.getDocScope());
        check.checkUse(new ClassDoc(use.trait(), use.node(), comment, doc, scope), complaints);
      }
    }
  }
}
