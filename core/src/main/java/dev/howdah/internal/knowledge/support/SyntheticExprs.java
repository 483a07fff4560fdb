package dev.howdah.internal.knowledge.support;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeFactory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expressions that stand in no file, for saying what a call reveals about them. */
public final class SyntheticExprs {
  private SyntheticExprs() {}

  public static Expr offset(Expr array, Expr key) {
    return NodeFactory.synthetic().arrayDimFetch(array.start(), array.end(), array, key);
  }

  public static Expr string(Node at, String value) {
    return NodeFactory.synthetic().stringLiteral(at.start(), at.end(), value);
  }

  public static Expr binary(InfixOperator operator, Expr left, Expr right) {
    return NodeFactory.synthetic().binaryOp(left.start(), left.end(), operator, left, right);
  }

  public static FuncCall call(Node at, String function, Expr... arguments) {
    return NodeFactory.synthetic()
        .funcCall(at.start(), at.end(), name(at, function), arguments(List.of(arguments)));
  }

  public static List<Arg> arguments(List<Expr> values) {
    List<Arg> args = new ArrayList<>(values.size());
    for (Expr value : values) {
      args.add(NodeFactory.synthetic().arg(value.start(), value.end(), null, value));
    }
    return args;
  }

  /** The read of {@code NAME} or {@code Class::NAME}; null when the text can name no constant. */
  public static @Nullable Expr constant(Node at, String text) {
    NodeFactory nodes = NodeFactory.synthetic();
    int separator = text.indexOf("::");
    String first = QualifiedNames.unrooted(separator < 0 ? text : text.substring(0, separator));
    if (first.isEmpty() || text.endsWith("::")) {
      return null;
    }
    if (separator < 0) {
      return nodes.constFetch(at.start(), at.end(), name(at, first));
    }
    Identifier member = nodes.identifier(at.start(), at.end(), text.substring(separator + 2));
    return nodes.classConstFetch(at.start(), at.end(), name(at, first), member);
  }

  private static Name name(Node at, String name) {
    return NodeFactory.synthetic().name(at.start(), at.end(), name, name, null);
  }
}
