package dev.howdah.internal.flow.call;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.ClassNames;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.function.ClosureContext;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The object and class scope that {@code Closure::bind}, {@code bindTo} and {@code call} give. */
final class ClosureBinding {
  private ClosureBinding() {}

  /** The context of the closure at this position of {@code Closure::bind(...)}; otherwise null. */
  static @Nullable ClosureContext of(Flow flow, ResolvedCall call, int position) {
    boolean binds =
        position == 0
            && call.name().equals("bind")
            && call.callee() instanceof MethodReflection method
            && method.declaringClass().name().equals("Closure");
    return binds ? context(flow, call.argumentType(1, Types.NULL), call.argumentType(2)) : null;
  }

  /** The context of a closure literal that is the receiver of this call; otherwise null. */
  static @Nullable ClosureContext ofReceiver(Flow flow, MethodCall call, State state) {
    if (!Syntax.isClosure(call.receiver())
        || !(call.name() instanceof Identifier name)
        || call.args().isEmpty()) {
      return null;
    }
    boolean calls = Ascii.equalsLower(name.name(), "call");
    if (!calls && !Ascii.equalsLower(name.name(), "bindto")) {
      return null;
    }
    Type object = flow.probe(call.args().get(0).value(), state, null).type();
    Type scope =
        calls
            ? object
            : call.args().size() > 1
                ? flow.probe(call.args().get(1).value(), state, null).type()
                : null;
    return context(flow, object, scope);
  }

  private static ClosureContext context(Flow flow, Type object, @Nullable Type scope) {
    List<ClassReflection> classes =
        scope == null ? List.of() : flow.reflection().classesOf(ClassNames.objectsOf(scope));
    Type self = object;
    if (classes.size() == 1 && !object.isNull().yes()) {
      // The body is written for the class whose private members it is given.
      Type scoped = flow.reflection().objectType(classes.get(0).name());
      self = scoped.isSuperTypeOf(Types.removeNull(object)).yes() ? object : scoped;
    }
    return new ClosureContext(List.of(), self, classes, false);
  }
}
