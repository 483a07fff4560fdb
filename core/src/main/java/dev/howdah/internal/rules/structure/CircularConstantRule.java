package dev.howdah.internal.rules.structure;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.DeclarationRule;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ConstItem;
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

/** No class constant needs its own value, as far as the constants of one file show. */
final class CircularConstantRule extends DeclarationRule<PhpFile> {
  private static final String IDENTIFIER = "classConstant.circular";

  /** A constant, with the keys of those that its value always needs. */
  private record Definition(String owner, ConstItem item, List<String> needs) {}

  CircularConstantRule() {
    super(PhpFile.class, 0, IDENTIFIER);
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
    for (String key : List.copyOf(unvisited.keySet())) {
      visit(key, unvisited, new HashMap<>(), complaints);
    }
  }

  private static void define(String owner, ConstItem item, Map<String, Definition> definitions) {
    List<String> needs = new ArrayList<>(0);
    addNeeds(item.value(), owner, needs);
    if (!needs.isEmpty()) {
      definitions.putIfAbsent(key(owner, item.name()), new Definition(owner, item, needs));
    }
  }

  private static void addNeeds(Node node, String owner, List<String> needs) {
    if (node instanceof ClassConstFetch fetch
        && fetch.classRef() instanceof Name type
        && fetch.name() instanceof Identifier name) {
      needs.add(key(type.isSelf() ? owner : type.resolved(), name));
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
      complaints
          .on(entry.item().name())
          .add(
              IDENTIFIER,
              "Constant "
                  + entry.owner()
                  + "::"
                  + entry.item().name().name()
                  + " is defined in terms of itself.");
    }
    Definition definition = unvisited.remove(key);
    if (definition != null) {
      path.put(key, definition);
      definition.needs().forEach(needed -> visit(needed, unvisited, path, complaints));
      path.remove(key);
    }
  }
}
