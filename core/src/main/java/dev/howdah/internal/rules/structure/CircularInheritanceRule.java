package dev.howdah.internal.rules.structure;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/**
 * No class, interface or trait is its own ancestor. Conditional declarations are left alone, since
 * those that would close a cycle may never be loaded together.
 */
final class CircularInheritanceRule extends GatheringRule<PhpFile> {
  private static final String IDENTIFIER = "class.circular";

  CircularInheritanceRule() {
    super(PhpFile.class, 0, IDENTIFIER);
  }

  @Override
  protected void check(PhpFile file, Scope scope, Complaints complaints) {
    checkAll(file.statements(), scope.getReflectionProvider(), complaints);
  }

  private static void checkAll(
      List<Stmt> statements, ReflectionProvider reflection, Complaints complaints) {
    for (Stmt statement : statements) {
      if (statement instanceof NamespaceStmt namespace) {
        checkAll(namespace.body(), reflection, complaints);
      } else if (statement instanceof ClassDecl node) {
        checkClass(node, reflection, complaints);
      }
    }
  }

  private static void checkClass(
      ClassDecl node, ReflectionProvider reflection, Complaints complaints) {
    String name = node.qualifiedName();
    ClassReflection type = name == null ? null : reflection.findClass(name);
    Location location = type == null ? null : type.location();
    if (type == null || location == null || location.offset() != node.start()) {
      return;
    }
    for (Name written : ancestorsOfItsKind(node)) {
      ClassReflection ancestor = reflection.findClass(written.resolved());
      if (ancestor != null
          && ancestor.kind() == type.kind()
          && Ascii.toLower(written.resolved()).equals(ancestor.handle().key())
          && wasCut(type, ancestor)) {
        complaints
            .on(written)
            .add(
                IDENTIFIER,
                Naming.title(type)
                    + (type.isTrait() ? " uses itself" : " extends itself")
                    + (ancestor.name().equals(type.name())
                        ? "."
                        : " through " + ancestor.displayName() + "."));
      }
    }
  }

  /** Reflection leaves out an ancestor of the right kind only when it would close a cycle. */
  private static boolean wasCut(ClassReflection type, ClassReflection ancestor) {
    return ancestor.name().equals(type.name()) || type.findAncestor(ancestor.name()) == null;
  }

  private static List<Name> ancestorsOfItsKind(ClassDecl node) {
    if (node.classKind() == ClassKind.INTERFACE) {
      return node.interfaces();
    }
    if (node.classKind() != ClassKind.TRAIT) {
      Name parent = node.parent();
      return parent == null ? List.of() : List.of(parent);
    }
    List<Name> traits = new ArrayList<>();
    for (Stmt member : node.members()) {
      if (member instanceof TraitUseDecl use) {
        traits.addAll(use.traits());
      }
    }
    return traits;
  }
}
