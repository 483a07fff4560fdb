package dev.howdah.internal.flow.call;

import dev.howdah.extension.CallExtension;
import dev.howdah.internal.flow.Flow;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call goes to.
 *
 * @param callee null for a callable value
 */
record CallTarget(
    @Nullable Invokable callee,
    String name,
    List<Signature> variants,
    @Nullable Type receiverType,
    List<CallExtension> extensions) {
  /** A function, or a method on its own class. */
  static CallTarget of(Flow flow, Invokable callee) {
    return callee instanceof MethodReflection method
        ? ofMethod(flow, method, method.declaringClass().type())
        : ofFunction(flow, callee);
  }

  static CallTarget ofFunction(Flow flow, Invokable function) {
    String name = Ascii.toLower(function.name());
    return new CallTarget(
        function,
        name,
        function.variants(),
        null,
        flow.environment().extensions().ofFunction(name));
  }

  static CallTarget ofMethod(Flow flow, MethodReflection method, Type receiver) {
    String name = Ascii.toLower(method.name());
    return new CallTarget(
        method,
        name,
        method.variants(),
        receiver,
        flow.environment().extensions().ofMethod(receiver, name, flow.reflection()));
  }

  /** A value that may be any one of several callables. */
  static CallTarget ofCallable(List<Signature> signatures) {
    return new CallTarget(null, "", signatures, null, List.of());
  }
}
