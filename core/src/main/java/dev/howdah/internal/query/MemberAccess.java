package dev.howdah.internal.query;

import dev.howdah.internal.flow.ClassNames;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ->} or {@code ::} of any kind.
 *
 * @param target the expression or class name before the operator
 */
record MemberAccess(Node node, Node target, boolean isStatic) {
  static @Nullable MemberAccess of(Node node) {
    if (node instanceof MethodCall call) {
      return new MemberAccess(node, call.receiver(), false);
    } else if (node instanceof PropertyFetch fetch) {
      return new MemberAccess(node, fetch.receiver(), false);
    } else if (node instanceof StaticCall call) {
      return new MemberAccess(node, call.classRef(), true);
    } else if (node instanceof StaticPropertyFetch fetch) {
      return new MemberAccess(node, fetch.classRef(), true);
    }
    return node instanceof ClassConstFetch fetch
        ? new MemberAccess(node, fetch.classRef(), true)
        : null;
  }

  /** The objects whose members it can name. {@code path} leads outwards from the access. */
  Type receiver(FileFacts facts, List<Node> path) {
    if (target instanceof Name name) {
      return facts.scopeOf(path).resolveTypeByName(name);
    }
    Type value = target instanceof Expr expr ? facts.typeOf(expr, path) : Types.MIXED;
    return isStatic ? ClassNames.objectsOf(value) : Types.removeNull(value);
  }

  @Nullable MemberReflection find(Scope scope, Type receiver, String name) {
    if (node instanceof CallLike) {
      return scope.findMethod(receiver, name);
    }
    return node instanceof ClassConstFetch
        ? scope.getReflectionProvider().findClassConstant(receiver, name)
        : scope.findProperty(receiver, name);
  }
}
