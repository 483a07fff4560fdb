package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the parser notes in passing, so that nobody has to walk the tree for it. */
final class FileInventory {
  final List<ClassDecl> classes = new ArrayList<>();
  final List<FunctionDecl> functions = new ArrayList<>();
  final List<ConstStmt> constants = new ArrayList<>();
  final List<FuncCall> defineCalls = new ArrayList<>();
  boolean strictTypes;

  /** Nodes are noted when they end, which puts a nested one before the one around it. */
  static <N extends Node> List<N> inSourceOrder(List<N> nodes) {
    if (nodes.size() > 1) {
      nodes.sort(Comparator.comparingInt(Node::start));
    }
    return nodes;
  }
}
