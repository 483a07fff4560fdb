package dev.howdah.internal.flow;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.Stmt;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/**
 * Logs the throw points that follow from declarations: those of callees, also of the hooks and
 * magic methods that PHP calls on the code's behalf, and {@code @throws} on a statement.
 */
public final class Throws {
  private Throws() {}

  public static void ofMagicMethod(
      Flow flow, Node node, Type receiver, String method, State state) {
    if (!receiver.isObject().no()) {
      ofImplicitCall(
          flow, node, flow.reflection().findMethod(receiver, method, state.frame().self()), state);
    }
  }

  /**
   * As {@link #ofMagicMethod}, where the class is known. An operation on any {@code mixed} is not
   * suspected of throwing.
   */
  public static void ofKnownMagicMethod(
      Flow flow, Node node, Type receiver, String method, State state) {
    if (!receiver.isMixed() && !receiver.isObject().no()) {
      ofMagicMethod(flow, node, Types.removeNull(receiver), method, state);
    }
  }

  /** For a value that is turned into a string. */
  public static void ofToString(Flow flow, Outcome value) {
    ofKnownMagicMethod(flow, value.expr(), value.type(), "__toString", value.after());
  }

  /** For a value that is iterated over, which runs code of its own when it is an object. */
  public static void ofIteration(Flow flow, Outcome iterable) {
    if (!iterable.type().isObject().no()) {
      flow.mayThrowAnything(iterable.expr(), iterable.after());
    }
  }

  /** For an offset of something that may be an {@code ArrayAccess} object. */
  public static void ofOffset(Flow flow, Node node, Type container, String method, State state) {
    if (container.isArray().yes()
        || container.isObject().no()
        || flow.environment().arrayAccess().isSuperTypeOf(container).no()) {
      return;
    }
    MethodReflection implementation =
        flow.reflection().findMethod(container, method, state.frame().self());
    if (implementation == null) {
      flow.mayThrowAnything(node, state);
    } else {
      ofImplicitCall(flow, node, implementation, state);
    }
  }

  /**
   * A {@code @throws} tag on a statement replaces the throw points that it logged from {@code from}
   * on.
   */
  static void applyTag(Flow flow, Stmt statement, State state, int from) {
    DocComment comment = statement.docComment();
    if (comment == null
        || statement instanceof FunctionDecl
        || statement instanceof ClassDecl
        || !comment.text().contains("throws")) {
      return;
    }
    Type declared = flow.doc(comment, state).throwsType();
    if (declared != null) {
      flow.effects().takeThrown(from);
      if (!declared.isVoid().yes()) {
        flow.mayThrow(statement, state, declared);
      }
    }
  }

  /**
   * For a read or a write of a native property, which runs its hook or one that a subclass adds.
   */
  public static void ofHook(
      Flow flow,
      Expr fetch,
      PropertyReflection property,
      @Nullable MethodReflection hook,
      State state) {
    if (flow.phpVersion() < 80400
        || !(fetch instanceof PropertyFetch instance)
        || !property.isNative()) {
      return;
    }
    // Within its own hooks, a property is read and written directly.
    if (property.name().equals(state.frame().hookedProperty())
        && Syntax.isThis(instance.receiver())) {
      return;
    }
    if (hook != null) {
      ofImplicitCall(flow, fetch, hook, state);
    } else if (!property.isPrivate()
        && !property.isFinal()
        && !property.declaringClass().isFinal()) {
      ofDeclared(flow, fetch, null, state);
    }
  }

  private static void ofImplicitCall(
      Flow flow, Node node, @Nullable MethodReflection method, State state) {
    if (method != null) {
      ofDeclared(flow, node, method.signature().throwType(), state);
    }
  }

  /** For a callee that declares this throw type, or none when it is null. */
  public static void ofDeclared(Flow flow, Node node, @Nullable Type declared, State state) {
    if (declared == null) {
      if (flow.options().implicitThrows()) {
        flow.mayThrowAnything(node, state);
      }
    } else if (!declared.isVoid().yes()) {
      flow.effects().add(new Effects.Thrown(node, state, declared, Effects.Evidence.DECLARED));
    }
  }
}
