package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Frame;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code __CLASS__} and its kin. */
public final class MagicConstantFlow {
  private MagicConstantFlow() {}

  public static Outcome evaluate(Flow flow, MagicConstant constant, State state) {
    Frame frame = state.frame();
    ClassReflection trait = frame.trait();
    Path file = flow.unit().path();
    Type type =
        switch (constant.which()) {
          case LINE -> Types.constantInt(flow.syntax().source().line(constant.start()));
          case FILE -> path(flow, file);
          case DIR -> path(flow, Objects.requireNonNullElse(file.getParent(), file));
          // A trait's code must hold for every class that uses it.
          case CLASS ->
              trait != null
                  ? Types.intersect(Types.CLASS_STRING, Types.LITERAL_STRING)
                  : nameOf(frame.owner());
          case TRAIT -> nameOf(trait);
          case NAMESPACE ->
              trait != null ? Types.LITERAL_STRING : Types.constantString(frame.namespace());
          case FUNCTION -> Types.constantString(functionName(frame), flow.reflection());
          case METHOD -> Types.constantString(methodName(frame), flow.reflection());
          case PROPERTY ->
              Types.constantString(
                  frame.isInClosure()
                      ? ""
                      : Objects.requireNonNullElse(frame.hookedProperty(), ""));
        };
    return LiteralFlow.of(flow, constant, type, state);
  }

  private static Type nameOf(@Nullable ClassReflection declared) {
    return declared == null ? Types.constantString("") : Types.classNameString(declared.handle());
  }

  private static String functionName(Frame frame) {
    if (frame.isInClosure()) {
      return "{closure}";
    }
    Invokable function = frame.function();
    return function == null ? "" : function.name();
  }

  private static String methodName(Frame frame) {
    ClassReflection declaring = frame.trait() != null ? frame.trait() : frame.owner();
    return declaring == null || frame.function() == null || frame.isInClosure()
        ? functionName(frame)
        : declaring.name() + "::" + functionName(frame);
  }

  /** Paths differ between machines, so by default only their general form is known. */
  private static Type path(Flow flow, Path path) {
    return flow.options().constantPaths()
        ? Types.constantString(path.toString())
        : Types.intersect(Types.LITERAL_STRING, Types.NON_FALSY_STRING);
  }
}
