package dev.howdah.php;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.internal.text.PhpBytes;
import java.util.ArrayList;
import java.util.List;

/** Short ways for tests to parse code and look at the tree. */
final class Parses {
  static final int NEWEST = 80500;

  private Parses() {}

  static PhpFile file(String code, int version) {
    return PhpParser.parse(PhpBytes.encode("<?php " + code), version);
  }

  static PhpFile file(String code) {
    return file(code, NEWEST);
  }

  static PhpFile valid(String code, int version) {
    PhpFile file = file(code, version);
    assertThat(file.errors()).isEmpty();
    return file;
  }

  static PhpFile valid(String code) {
    return valid(code, NEWEST);
  }

  static Expr expr(String code, int version) {
    return ((ExpressionStmt) valid(code + ";", version).statements().get(0)).expr();
  }

  static Expr expr(String code) {
    return expr(code, NEWEST);
  }

  /** The nodes of a class, parents first. */
  static <N> List<N> all(Node root, Class<N> type) {
    List<N> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    root.forEachChild(child -> found.addAll(all(child, type)));
    return found;
  }

  static <N> N first(Node root, Class<N> type) {
    return all(root, type).get(0);
  }

  /** The source of an expression, with angle brackets around each part that has parts. */
  static String grouping(String code, int version) {
    PhpFile file = valid(code + ";", version);
    return grouping(first(file, Expr.class), file.source());
  }

  private static String grouping(Node node, SourceText source) {
    List<Node> children = new ArrayList<>();
    node.forEachChild(children::add);
    StringBuilder out = new StringBuilder();
    int offset = node.start();
    for (Node child : children) {
      String text = grouping(child, source);
      boolean compound = child instanceof Expr && all(child, Expr.class).size() > 1;
      out.append(source.text(offset, child.start())).append(compound ? "‹" + text + "›" : text);
      offset = child.end();
    }
    return out + source.text(offset, node.end());
  }
}
