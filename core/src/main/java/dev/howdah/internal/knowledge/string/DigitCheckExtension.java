package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code ctype_digit} proves a numeric string, or an integer that stands for digits. */
final class DigitCheckExtension extends NamedFunctions implements TypeSpecifyingExtension {
  /** An integer below 256 is taken for a character code, and any other for its digits. */
  private static final Type PASSING_INTEGERS =
      Types.union(Types.intRange('0', '9'), Types.intRange(256, Long.MAX_VALUE));

  DigitCheckExtension() {
    super("ctype_digit");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Arg arg = call.argument(0);
    if (arg == null
        || branch == Branch.COMPLETED
        || (branch.truthy() && CallArguments.type(call, 0).isNumericString().yes())) {
      return SpecifiedTypes.NONE;
    }
    Type numeric = branch.truthy() ? Types.NUMERIC_STRING : Types.NEVER;
    SpecifiedTypes types =
        SpecifiedTypes.NONE.test(
            arg.value(), Types.union(PASSING_INTEGERS, numeric), branch.truthy());
    if (arg.value() instanceof Cast cast && cast.castKind() == CastKind.STRING) {
      return types.test(
          cast.operand(),
          Types.union(Types.NON_NEGATIVE_INT, Types.NUMERIC_STRING, Types.TRUE),
          branch.truthy());
    }
    return types;
  }
}
