package dev.howdah.internal.knowledge.support;

import dev.howdah.internal.common.Syntax;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** An argument that is given plainly, so that its expression can be narrowed. */
public record Operand(Expr expr, Type type) {
  /** Null when the argument is left out or unpacked. */
  public static @Nullable Operand of(Call call, int index) {
    Arg argument = call.argument(index);
    Type type = CallArguments.plainType(call, index);
    return argument == null || type == null ? null : new Operand(argument.value(), type);
  }

  public static boolean isSameVariable(@Nullable Operand a, @Nullable Operand b) {
    String name = a == null ? null : Syntax.variableName(a.expr());
    return name != null && b != null && name.equals(Syntax.variableName(b.expr()));
  }
}
