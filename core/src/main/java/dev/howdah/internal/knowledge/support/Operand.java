package dev.howdah.internal.knowledge.support;

import dev.howdah.internal.common.Syntax;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** An argument that is given plainly, so that its expression can be narrowed. */
public record Operand(Expr expr, Type type) {
  /** Null when the argument is left out or unpacked. */
  public static @Nullable Operand of(Call call, int index) {
    Arg argument = call.argument(index);
    Type type = call.argumentType(index);
    return argument == null || type == null || argument.unpack()
        ? null
        : new Operand(argument.value(), type);
  }

  /** The type of such an argument. */
  public static @Nullable Type typeOf(Call call, int index) {
    Arg argument = call.argument(index);
    return argument == null || argument.unpack() ? null : call.argumentType(index);
  }

  public static boolean isSameVariable(@Nullable Operand a, @Nullable Operand b) {
    String name = a == null ? null : Syntax.variableName(a.expr());
    return name != null && b != null && name.equals(Syntax.variableName(b.expr()));
  }

  /** Whether a boolean argument is on. */
  public static Trinary flag(Call call, int index, boolean byDefault) {
    Type type = typeOf(call, index);
    if (type == null) {
      return call.hasUnpackedArgument() ? Trinary.MAYBE : Trinary.of(byDefault);
    }
    return type.toBoolean().isTrue();
  }
}
