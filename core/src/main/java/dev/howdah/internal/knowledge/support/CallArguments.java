package dev.howdah.internal.knowledge.support;

import dev.howdah.php.ast.Arg;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** Reads the types of a call's arguments, by the index of their parameter. */
public final class CallArguments {
  private CallArguments() {}

  /** Null when the argument is left out or unpacked. */
  public static @Nullable Type plainType(Call call, int index) {
    Arg argument = call.argument(index);
    return argument == null || argument.unpack() ? null : call.argumentType(index);
  }

  /** Mixed when the argument is left out or unpacked. */
  public static Type type(Call call, int index) {
    return type(call, index, Types.MIXED);
  }

  /** The parameter's default when it is left out; mixed when an unpacked argument may hold it. */
  public static Type type(Call call, int index, Type byDefault) {
    Type given = plainType(call, index);
    if (given != null) {
      return given;
    }
    return call.hasUnpackedArgument() ? Types.MIXED : byDefault;
  }

  /** The argument as a string parameter receives it: a scalar is converted. */
  public static Type asString(Call call, int index) {
    Type given = type(call, index);
    return given.isScalar().or(given.isNull()).yes() || !given.getConstantScalarTypes().isEmpty()
        ? given.toStringType()
        : given;
  }

  /** Whether a boolean argument is on. */
  public static Trinary isOn(Call call, int index, boolean byDefault) {
    return type(call, index, Types.bool(byDefault)).toBoolean().isTrue();
  }
}
