package dev.howdah.internal.knowledge.callback;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Expr;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code call_user_func} and its kin give what the direct call would. */
final class CallUserFuncExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  CallUserFuncExtension() {
    super(
        "call_user_func",
        "call_user_func_array",
        "forward_static_call",
        "forward_static_call_array");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Operand callback = Operand.of(call, 0);
    if (callback == null || !callback.type().isCallable().yes()) {
      return null;
    }
    List<Arg> args = new ArrayList<>(call.node().args());
    args.remove(call.argument(0));
    if (call.name().endsWith("_array")) {
      Operand array = Operand.of(call, 1);
      if (array == null) {
        return null;
      }
      args = unpacked(array.expr());
    }
    Type result = call.scope().getType(Exprs.at(callback.expr()).invocation(callback.expr(), args));
    return result.isError() ? null : result;
  }

  /** The items of a plain literal, or else the whole array as one unpacked argument. */
  private static List<Arg> unpacked(Expr array) {
    if (array instanceof ArrayLiteral literal
        && literal.items().stream().allMatch(item -> item.key() == null && !item.unpack())) {
      return Exprs.arguments(literal.items().stream().map(ArrayItem::value).toList());
    }
    return List.of(Exprs.unpacked(array));
  }
}
