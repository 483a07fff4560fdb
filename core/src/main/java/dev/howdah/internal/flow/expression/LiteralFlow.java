package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Frame;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InterpolatedString;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.nio.file.Path;
import java.util.Objects;

/** Scalars, interpolated strings, constants and magic constants. */
public final class LiteralFlow {
  private LiteralFlow() {}

  public static Outcome of(Flow flow, Expr expr, Type type, State state) {
    return flow.outcome(expr, type, type, state, state);
  }

  public static Outcome string(Flow flow, StringLiteral literal, State state) {
    return of(flow, literal, Types.constantString(literal.value(), flow.reflection()), state);
  }

  public static Outcome interpolated(Flow flow, InterpolatedString string, State before) {
    State state = before;
    Type type = Types.constantString("");
    Type nativeType = type;
    boolean first = true;
    for (Expr part : string.parts()) {
      Outcome value = flow.evaluate(part, state);
      boolean alike = type == nativeType && value.type() == value.nativeType();
      type = first ? value.type().toStringType() : Operators.concat(type, value.type());
      nativeType =
          alike
              ? type
              : first
                  ? value.nativeType().toStringType()
                  : Operators.concat(nativeType, value.nativeType());
      state = value.after();
      first = false;
    }
    return flow.outcome(string, type, nativeType, before, state);
  }

  public static Outcome constant(Flow flow, ConstFetch fetch, State state) {
    String fallback = fetch.name().fallback();
    String name = fallback != null ? fallback : fetch.name().resolved();
    Type keyword =
        Ascii.equalsLower(name, "true")
            ? Types.TRUE
            : Ascii.equalsLower(name, "false")
                ? Types.FALSE
                : Ascii.equalsLower(name, "null") ? Types.NULL : null;
    if (keyword != null) {
      return of(flow, fetch, keyword, state);
    }
    Binding remembered = state.remembered(fetch);
    if (remembered != null) {
      return flow.outcome(fetch, remembered.type(), remembered.nativeType(), state, state);
    }
    ConstantReflection constant = flow.reflection().findConstant(fetch.name());
    return of(flow, fetch, constant == null ? Types.ERROR : constant.type(), state);
  }

  public static Outcome magic(Flow flow, MagicConstant constant, State state) {
    Frame frame = state.frame();
    ClassReflection owner = frame.owner();
    ClassReflection trait = frame.trait();
    Invokable function = frame.function();
    String functionName =
        frame.isInClosure() ? "{closure}" : function == null ? "" : function.name();
    Path file = flow.unit().path();
    Type type =
        switch (constant.which()) {
          case LINE -> Types.constantInt(flow.syntax().source().line(constant.start()));
          case FILE -> path(flow, file);
          case DIR -> path(flow, Objects.requireNonNullElse(file.getParent(), file));
          case CLASS ->
              trait != null
                  ? Types.intersect(Types.CLASS_STRING, Types.LITERAL_STRING)
                  : owner == null
                      ? Types.constantString("")
                      : Types.classNameString(owner.handle());
          case TRAIT ->
              trait == null ? Types.constantString("") : Types.classNameString(trait.handle());
          case NAMESPACE ->
              trait != null ? Types.LITERAL_STRING : Types.constantString(frame.namespace());
          case FUNCTION -> Types.constantString(functionName, flow.reflection());
          case METHOD ->
              Types.constantString(
                  owner == null || function == null || frame.isInClosure()
                      ? functionName
                      : (trait != null ? trait : owner).name() + "::" + functionName,
                  flow.reflection());
          case PROPERTY ->
              Types.constantString(
                  frame.node() instanceof PropertyHook
                      ? functionName.substring(1, functionName.indexOf(':'))
                      : "");
        };
    return of(flow, constant, type, state);
  }

  /** Paths differ between machines, so by default only their general form is known. */
  private static Type path(Flow flow, Path path) {
    return flow.options().constantPaths()
        ? Types.constantString(path.toString())
        : Types.intersect(Types.LITERAL_STRING, Types.NON_FALSY_STRING);
  }
}
