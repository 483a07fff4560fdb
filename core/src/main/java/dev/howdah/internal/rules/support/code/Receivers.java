package dev.howdah.internal.rules.support.code;

import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about the value whose member is used. */
public final class Receivers {
  private Receivers() {}

  /**
   * The receiver as the member sees it, without a null that {@code ?->} or {@code isset} lets pass.
   */
  public static Strictness.Subject subject(
      Strictness strictness,
      Scope scope,
      Expr receiver,
      boolean passesNull,
      Predicate<Type> suits) {
    if (!passesNull || strictness.skips(receiver)) {
      return strictness.subject(scope, receiver, suits);
    }
    Type type = scope.getType(receiver);
    return strictness.subject(scope, type.isNull().yes() ? type : Types.removeNull(type), suits);
  }

  /** As messages print it: {@code $this} and {@code static} go by the name of their class. */
  public static String describe(Type receiver) {
    return (receiver.isUnion() || receiver.intersectionMembers().size() > 1
            ? receiver
            : receiver.withoutStatic())
        .describe(Verbosity.TYPE_ONLY);
  }

  /** What is left before {@code ::} without the strings, which may name any class. */
  public static Type withoutStrings(Type receiver) {
    return receiver.isObject().yes() ? receiver : Types.remove(receiver, Types.STRING);
  }

  /** Whether the object or class on the left of {@code ->} or {@code ::} can be the owner. */
  public static boolean mayBe(ClassReflection owner, Node receiver, Scope scope) {
    Type type = typeOf(receiver, scope);
    Type own = Types.object(owner.handle());
    return !own.isSuperTypeOf(type).no()
        || (!type.isString().no()
            && !own.isSuperTypeOf(type.getObjectTypeOrClassStringObjectType()).no());
  }

  /** The type of an expression, or that of the instances of a named class. */
  public static Type typeOf(Node receiver, Scope scope) {
    if (!(receiver instanceof Name name)) {
      return scope.getType((Expr) receiver);
    }
    // Of a class that is declared twice, self is the declaration that holds it.
    ClassReflection own = name.isSelf() ? scope.getClassReflection() : null;
    return own != null ? Types.object(own.handle()) : scope.resolveTypeByName(name);
  }

  /** Whether it cannot be of a subclass, as after {@code new}. */
  public static boolean isExact(Type receiver) {
    return Types.exactObject(receiver).equals(receiver)
        && !receiver.isStatic()
        && receiver.asTemplate() == null
        && receiver.intersectionMembers().size() == 1;
  }

  public static boolean declaresMethod(Type receiver, String method, Scope scope) {
    for (ClassReflection candidate : scope.getReflectionProvider().classesOf(receiver)) {
      if (candidate.findNativeMethod(method) != null) {
        return true;
      }
    }
    return false;
  }

  /** The nearest ancestor that passes the test, when the receiver is of one class. */
  public static @Nullable ClassReflection ancestor(
      Type receiver, Scope scope, Predicate<ClassReflection> test) {
    List<ClassReflection> classes = scope.getReflectionProvider().classesOf(receiver);
    if (classes.size() == 1) {
      for (ClassReflection parent : classes.get(0).parents()) {
        if (test.test(parent)) {
          return parent;
        }
      }
    }
    return null;
  }
}
