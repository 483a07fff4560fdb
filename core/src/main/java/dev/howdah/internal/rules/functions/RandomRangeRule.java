package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Operators;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;

/** The bounds of {@code random_int} are in order. */
final class RandomRangeRule extends BuiltinCallRule {
  private final boolean reportsMaybes;
  private final int phpVersion;

  RandomRangeRule(RuleContext context) {
    super(RuleMetadata.level(5, "argument.type"), "random_int");
    reportsMaybes = context.flag("reportMaybes");
    phpVersion = context.phpVersion();
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    Type min = call.argumentType(0, Types.INT).toInteger();
    Type max = call.argumentType(1, Types.INT).toInteger();
    Trinary reversed =
        isRange(min) && isRange(max)
            ? Operators.smaller(max, min, phpVersion).isTrue()
            : Trinary.NO;
    return reversed.no() || (reversed.maybe() && !reportsMaybes)
        ? List.of()
        : List.of(
            RuleError.of(
                "argument.type",
                "Parameter #1 $min ("
                    + min.describe(Verbosity.VALUE)
                    + ") of function random_int expects lower number than parameter #2 $max ("
                    + max.describe(Verbosity.VALUE)
                    + ")."));
  }

  private static boolean isRange(Type type) {
    return type.isInteger().yes() && !type.isUnion() && !type.equals(Types.INT);
  }
}
