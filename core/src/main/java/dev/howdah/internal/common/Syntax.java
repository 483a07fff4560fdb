package dev.howdah.internal.common;

import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Small questions about syntax. */
public final class Syntax {
  private Syntax() {}

  public static boolean isAnd(BinaryOp op) {
    return op.operator() == InfixOperator.BOOLEAN_AND || op.operator() == InfixOperator.LOGICAL_AND;
  }

  public static boolean isOr(BinaryOp op) {
    return op.operator() == InfixOperator.BOOLEAN_OR || op.operator() == InfixOperator.LOGICAL_OR;
  }

  public static boolean isClosure(Node node) {
    return node instanceof ClosureExpr || node instanceof ArrowFunction;
  }

  public static boolean anyChild(Node node, Predicate<Node> test) {
    boolean[] found = {false};
    node.forEachChild(child -> found[0] = found[0] || test.test(child));
    return found[0];
  }

  public static boolean isThis(Node node) {
    return node instanceof Variable variable && variable.isThis();
  }

  /** Whether it is {@code $this->name}. */
  public static boolean isOwnProperty(Node node, String name) {
    return node instanceof PropertyFetch fetch
        && isThis(fetch.receiver())
        && fetch.name() instanceof Identifier written
        && written.name().equals(name);
  }

  public static boolean isConstructor(MethodDecl method) {
    return Ascii.equalsLower(method.name().name(), "__construct");
  }

  /** The last name that PHP tries for a function or constant: the global one, if it is bare. */
  public static String lastResort(Name name) {
    return Objects.requireNonNullElse(name.fallback(), name.resolved());
  }

  /**
   * What follows the {@code ->} or {@code ::} of an instance or static property; otherwise null.
   */
  public static @Nullable Node propertyName(Node node) {
    if (node instanceof PropertyFetch fetch) {
      return fetch.name();
    }
    return node instanceof StaticPropertyFetch fetch ? fetch.name() : null;
  }

  /** The name of a plain variable; null for any other node. */
  public static @Nullable String variableName(@Nullable Node node) {
    return node instanceof Variable variable ? variable.name() : null;
  }

  /** A variable, property or offset: something that can be written to. */
  public static boolean isPlace(Node node) {
    return node instanceof Variable
        || node instanceof PropertyFetch
        || node instanceof ArrayDimFetch
        || node instanceof StaticPropertyFetch;
  }

  /** What a fetch or call is applied to, which may be a class name; null for any other node. */
  public static @Nullable Node appliedTo(Node node) {
    return switch (node.kind()) {
      case PROPERTY_FETCH -> ((PropertyFetch) node).receiver();
      case METHOD_CALL -> ((MethodCall) node).receiver();
      case ARRAY_DIM_FETCH -> ((ArrayDimFetch) node).array();
      case STATIC_PROPERTY_FETCH -> ((StaticPropertyFetch) node).classRef();
      case STATIC_CALL -> ((StaticCall) node).classRef();
      default -> null;
    };
  }

  /** The link before this one in a chain of fetches and calls. */
  public static @Nullable Expr previousLink(Expr expr) {
    return appliedTo(expr) instanceof Expr link ? link : null;
  }

  /** Whether a {@code ?->} can cut the evaluation of this expression short. */
  public static boolean hasNullsafeLink(Expr expr) {
    for (Expr link = expr; link != null; link = previousLink(link)) {
      if (isNullsafe(link)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isNullsafe(Expr expr) {
    return (expr instanceof PropertyFetch fetch && fetch.nullsafe())
        || (expr instanceof MethodCall call && call.nullsafe());
  }

  /** The names of the variables that an assignment to the target sets. */
  public static List<String> assignedVariables(@Nullable Expr target) {
    if (target instanceof ListExpr list) {
      List<String> names = new ArrayList<>();
      for (ArrayItem item : list.items()) {
        names.addAll(assignedVariables(item.value()));
      }
      return names;
    }
    if (target instanceof ArrayDimFetch fetch) {
      return assignedVariables(fetch.array());
    }
    String name = variableName(target);
    return name == null ? List.of() : List.of(name);
  }
}
