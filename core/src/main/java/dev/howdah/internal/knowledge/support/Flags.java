package dev.howdah.internal.knowledge.support;

import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;

/** Tests integers that are made of bit flags. */
public final class Flags {
  private Flags() {}

  /** Whether the bits are set in an argument, even where other bits of it are unknown. */
  public static Trinary has(Call call, int index, long flag) {
    Operand flags = Operand.of(call, index);
    if (flags == null) {
      return call.hasUnpackedArgument() ? Trinary.MAYBE : Trinary.NO;
    }
    Trinary byType = has(flags.type(), flag);
    return byType.maybe() && isOredIn(call.scope(), flags.expr(), flag) ? Trinary.YES : byType;
  }

  public static Trinary has(Type flags, long flag) {
    Trinary answer = null;
    for (Type member : flags.unionMembers()) {
      Long value = member.intValue();
      Trinary set =
          value != null
              ? Trinary.of((value & flag) == flag)
              : member.isInteger().and(Trinary.MAYBE);
      answer = answer == null ? set : answer.agree(set);
    }
    return answer == null ? Trinary.MAYBE : answer;
  }

  private static boolean isOredIn(Scope scope, Expr flags, long flag) {
    return (flags instanceof BinaryOp op && op.operator() == InfixOperator.BITWISE_OR)
        ? isOredIn(scope, op.right(), flag) || isOredIn(scope, op.left(), flag)
        : has(scope.getType(flags), flag).yes();
  }
}
