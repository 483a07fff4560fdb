package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NopStmt;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.PropertyItem;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.UseStmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the text of a file's declarations, with their docblocks and imports, but with no body and
 * no position.
 */
public final class Fingerprints {
  private final SourceText source;
  private final long imports;

  public Fingerprints(PhpFile file) {
    source = file.source();
    Hasher hasher = new Hasher();
    addImports(hasher, file.statements());
    imports = hasher.value();
  }

  private void addImports(Hasher hasher, List<Stmt> statements) {
    for (Stmt statement : statements) {
      if (statement instanceof UseStmt) {
        add(hasher, statement);
      } else if (statement instanceof NamespaceStmt namespace) {
        add(hasher, namespace.name());
        addImports(hasher, namespace.body());
      }
    }
  }

  public long ofClass(ClassDecl node, List<EnclosingDoc> enclosingDocs) {
    Hasher hasher =
        new Hasher().add(imports).add(node.classKind().keyword()).add(node.modifiers().hashCode());
    addDoc(hasher, node.docComment());
    enclosingDocs.forEach(enclosing -> addDoc(hasher, enclosing.comment()));
    node.attributes().forEach(attribute -> add(hasher, attribute));
    add(hasher, node.name());
    add(hasher, node.backingType());
    add(hasher, node.parent());
    node.interfaces().forEach(name -> add(hasher, name));
    for (Stmt member : node.members()) {
      if (member instanceof MethodDecl method) {
        addFunction(hasher, method, method.name());
      } else if (member instanceof PropertyDecl property && !property.hooks().isEmpty()) {
        addHooked(hasher, property);
      } else if (!(member instanceof NopStmt)) {
        addDoc(hasher, member.docComment());
        add(hasher, member);
      }
    }
    return hasher.value();
  }

  public long ofFunction(FunctionDecl node) {
    Hasher hasher = new Hasher().add(imports);
    addFunction(hasher, node, node.name());
    return hasher.value();
  }

  /** For a declaration that has no body: a {@code const}, {@code define} or {@code class_alias}. */
  public long ofText(Node node, @Nullable DocComment doc) {
    Hasher hasher = new Hasher().add(imports);
    addDoc(hasher, doc);
    add(hasher, node);
    return hasher.value();
  }

  private void addHooked(Hasher hasher, PropertyDecl property) {
    addDoc(hasher, property.docComment());
    hasher.add(source, property.start(), property.hooks().get(0).start());
    for (PropertyItem item : property.items()) {
      hasher.add(ClassBodyReader.isVirtual(item.name().name(), property.hooks()));
    }
    for (PropertyHook hook : property.hooks()) {
      addFunction(hasher.add(hook.expr() != null), hook, hook.name());
    }
  }

  private void addFunction(Hasher hasher, FunctionLike node, Identifier name) {
    addDoc(hasher, node.docComment());
    List<Param> params = node.params();
    hasher.add(
        source, node.start(), params.isEmpty() ? name.end() : params.get(params.size() - 1).end());
    add(hasher, node.returnType());
    hasher.add(node.body() != null).add(node.usesFuncGetArgs());
  }

  private static void addDoc(Hasher hasher, @Nullable DocComment doc) {
    hasher.add(doc == null ? "" : doc.text());
  }

  private void add(Hasher hasher, @Nullable Node node) {
    if (node == null) {
      hasher.add(0);
    } else {
      hasher.add(source, node.start(), node.end());
    }
  }
}
