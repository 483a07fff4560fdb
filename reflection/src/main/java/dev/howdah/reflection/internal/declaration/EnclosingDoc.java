package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.types.TemplateOwner;
import java.util.ArrayList;
import java.util.List;

/**
 * The docblock of a class or function around an anonymous class, whose templates and aliases that
 * class can use.
 */
public record EnclosingDoc(DocComment comment, TemplateOwner owner) {
  /** Those around the node, from the outermost inwards. */
  static List<EnclosingDoc> around(ClassDecl node, PhpFile file) {
    List<EnclosingDoc> found = new ArrayList<>();
    for (FunctionDecl function : file.functionDeclarations()) {
      add(function, node, TemplateOwner.ofFunction(function.qualifiedName()), found);
    }
    for (ClassDecl outer : file.classDeclarations()) {
      String name = outer.qualifiedName();
      if (name == null || !encloses(outer, node)) {
        continue;
      }
      add(outer, node, TemplateOwner.ofClass(name), found);
      for (Stmt member : outer.members()) {
        if (member instanceof MethodDecl method) {
          add(method, node, TemplateOwner.ofMethod(name, method.name().name()), found);
        }
      }
    }
    return List.copyOf(found);
  }

  private static void add(
      Stmt outer, ClassDecl node, TemplateOwner owner, List<EnclosingDoc> found) {
    DocComment comment = outer.docComment();
    if (comment != null
        && encloses(outer, node)
        && (comment.text().contains("template") || comment.text().contains("-type"))) {
      found.add(new EnclosingDoc(comment, owner));
    }
  }

  private static boolean encloses(Node outer, Node inner) {
    return outer.start() < inner.start() && inner.end() <= outer.end();
  }
}
