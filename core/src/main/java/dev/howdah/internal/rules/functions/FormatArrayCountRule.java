package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import java.util.List;

/** A format has as many placeholders as the array has values. */
final class FormatArrayCountRule extends BuiltinCallRule {
  FormatArrayCountRule() {
    super(RuleMetadata.level(0, "argument.vprintf", "argument.vsprintf"), "vprintf", "vsprintf");
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    long least = Long.MAX_VALUE;
    long most = -1;
    for (String format : call.argumentType(0, Types.STRING).getConstantStrings()) {
      int needed = Placeholders.valuesNeeded(Placeholders.ofPrint(format));
      least = Math.min(least, needed);
      most = Math.max(most, needed);
    }
    Type values = call.argumentType(1, Types.EMPTY_ARRAY);
    if (most < 0 || call.hasUnpackedArgument() || !values.isArray().yes()) {
      return List.of();
    }
    Type size = values.getArraySize();
    Verdict fits = Types.intRange(least, most).isSuperTypeOf(size);
    if (fits.yes() || (fits.maybe() && !values.isConstantArray().yes())) {
      return List.of();
    }
    return List.of(
        RuleError.of(
            "argument." + call.name(),
            "Call to "
                + call.name()
                + " contains "
                + range(least, most, "placeholder")
                + ", "
                + range(size.intMin(), size.intMax(), "value")
                + " given."));
  }

  private static String range(long least, long most, String noun) {
    return least == most
        ? Wording.count(least, noun)
        : least + (most == Long.MAX_VALUE ? " or more " : "-" + most + " ") + noun + "s";
  }
}
