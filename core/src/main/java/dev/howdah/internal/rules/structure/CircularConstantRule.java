package dev.howdah.internal.rules.structure;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.DeclarationRule;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Ternary;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** No constant needs its own value, as far as the constants of one file show. */
final class CircularConstantRule extends DeclarationRule<PhpFile> {
  private static final String OF_CLASS = "classConstant.circular";
  private static final String GLOBAL = "constant.circular";

  /** A constant, with the keys of those that its value always needs. */
  private record Definition(@Nullable String owner, ConstItem item, List<String> needs) {}

  CircularConstantRule() {
    super(PhpFile.class, 0, OF_CLASS, GLOBAL);
  }

  @Override
  protected void check(PhpFile file, Scope scope, Complaints complaints) {
    Map<String, Definition> unvisited = new LinkedHashMap<>();
    for (ClassDecl node : file.classDeclarations()) {
      String owner = node.qualifiedName();
      for (Stmt member : node.members()) {
        if (owner != null && member instanceof ClassConstDecl declaration) {
          declaration.items().forEach(item -> define(owner, item, unvisited));
        }
      }
    }
    for (ConstStmt declaration : file.constDeclarations()) {
      declaration.items().forEach(item -> define(null, item, unvisited));
    }
    for (String key : List.copyOf(unvisited.keySet())) {
      visit(key, unvisited, new HashMap<>(), complaints);
    }
  }

  private static void define(
      @Nullable String owner, ConstItem item, Map<String, Definition> definitions) {
    List<String> needs = new ArrayList<>(0);
    addNeeds(item.value(), owner, needs);
    if (!needs.isEmpty()) {
      definitions.putIfAbsent(
          owner == null ? item.qualifiedName() : key(owner, item.name()),
          new Definition(owner, item, needs));
    }
  }

  private static void addNeeds(Node node, @Nullable String owner, List<String> needs) {
    if (node instanceof ClassConstFetch fetch
        && fetch.classRef() instanceof Name type
        && fetch.name() instanceof Identifier name) {
      needs.add(key(type.isSelf() && owner != null ? owner : type.resolved(), name));
    } else if (node instanceof ConstFetch fetch) {
      // Within a namespace, an unqualified name that is not defined yet falls back to a global one.
      if (fetch.name().fallback() == null) {
        needs.add(fetch.name().resolved());
      }
    } else if (node instanceof Ternary ternary) {
      addNeeds(ternary.condition(), owner, needs);
    } else if (node instanceof BinaryOp op
        && (Syntax.isAnd(op) || Syntax.isOr(op) || op.operator() == InfixOperator.COALESCE)) {
      addNeeds(op.left(), owner, needs);
    } else if (!(node instanceof ClosureExpr)) {
      node.forEachChild(child -> addNeeds(child, owner, needs));
    }
  }

  private static String key(String owner, Identifier name) {
    return Ascii.toLower(owner) + "::" + name.name();
  }

  private static void visit(
      String key,
      Map<String, Definition> unvisited,
      Map<String, Definition> path,
      Complaints complaints) {
    Definition entry = path.remove(key);
    if (entry != null) {
      ConstItem item = entry.item();
      String name =
          entry.owner() == null ? item.qualifiedName() : entry.owner() + "::" + item.name().name();
      complaints
          .on(item.name())
          .add(
              entry.owner() == null ? GLOBAL : OF_CLASS,
              "Constant " + name + " is defined in terms of itself.");
    }
    Definition definition = unvisited.remove(key);
    if (definition != null) {
      path.put(key, definition);
      definition.needs().forEach(needed -> visit(needed, unvisited, path, complaints));
      path.remove(key);
    }
  }
}
