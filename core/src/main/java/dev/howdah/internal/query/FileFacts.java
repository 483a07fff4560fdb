package dev.howdah.internal.query;

import dev.howdah.event.Event;
import dev.howdah.event.InClass;
import dev.howdah.event.InFunction;
import dev.howdah.event.PropertyAssignment;
import dev.howdah.event.VariableAssignment;
import dev.howdah.extension.Extension;
import dev.howdah.internal.extension.ExtensionFailure;
import dev.howdah.internal.flow.FlowListener;
import dev.howdah.internal.flow.FlowScope;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The scopes of one walk over a file, by node. Like them, it is for one thread at a time. */
final class FileFacts implements FlowListener {
  private final PhpFile syntax;
  private final @Nullable FlowScope[] before;
  private final Map<Node, FlowScope> inside = new HashMap<>();
  private final Map<Node, Type> written = new HashMap<>();

  private final Map<Node, RuntimeException> abandoned = new HashMap<>();

  FileFacts(PhpFile syntax) {
    this.syntax = syntax;
    before = new FlowScope[syntax.nodeCount()];
  }

  @Override
  public boolean wants(Object subject) {
    return subject instanceof Node
        || subject instanceof InFunction
        || subject instanceof InClass
        || subject instanceof VariableAssignment
        || subject instanceof PropertyAssignment;
  }

  /** A trait is seen as it stands, and not through one of the classes that use it. */
  @Override
  public boolean wantsBareTraits() {
    return true;
  }

  @Override
  public void visit(Object subject, FlowScope scope) {
    if (!scope.getSyntax().equals(syntax) || scope.getTraitReflection() != null) {
      return;
    }
    if (subject instanceof Node node) {
      // A parameter is offered from outside its function, where its variable does not exist.
      if (node.id() >= 0 && !(node instanceof Param)) {
        before[node.id()] = scope;
      }
    } else if (subject instanceof VariableAssignment write) {
      written.put(write.node(), write.assignedType());
    } else if (subject instanceof PropertyAssignment write) {
      written.put(write.node(), write.assignedType());
    } else {
      inside.put(
          subject instanceof InFunction start ? (Node) start.function() : ((Event) subject).node(),
          scope);
    }
  }

  /** The walk goes on past an extension that fails, which the file's diagnostics then name. */
  @Override
  public void failed(
      @Nullable Extension extension, Node node, FlowScope scope, RuntimeException failure) {
    if (failure instanceof CancellationException) {
      throw failure;
    }
    if (!(failure instanceof ExtensionFailure)) {
      abandoned.put(node, failure);
    }
  }

  /** Null for a node that the flow did not reach. */
  @Nullable FlowScope before(Node node) {
    return before[node.id()];
  }

  /**
   * The scope of the innermost of these nested nodes that has one, unless the walk failed there.
   */
  FlowScope scopeOf(List<Node> path) {
    for (Node node : path) {
      RuntimeException failure = abandoned.get(node);
      if (failure != null) {
        throw new IllegalStateException(ExtensionFailure.describe(failure), failure);
      }
      FlowScope scope = inside.getOrDefault(node, before(node));
      if (scope != null) {
        return scope;
      }
    }
    throw new IllegalStateException("The flow did not start.");
  }

  /** The type that the flow gave an expression, or wrote to it; null if it did neither. */
  @Nullable Type recordedType(Expr expr) {
    Type assigned = written.get(expr);
    FlowScope scope = before(expr);
    return assigned != null || scope == null ? assigned : scope.getType(expr);
  }

  /** The type of the first of these nested nodes, evaluated now if the flow passed it by. */
  Type typeOf(Expr expr, List<Node> path) {
    Type recorded = recordedType(expr);
    return recorded != null ? recorded : scopeOf(path).getType(expr);
  }
}
