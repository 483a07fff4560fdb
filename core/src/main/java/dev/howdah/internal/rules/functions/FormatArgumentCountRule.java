package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Types;
import java.util.List;

/** A format has as many placeholders as the call has values. */
final class FormatArgumentCountRule extends BuiltinCallRule {
  FormatArgumentCountRule() {
    super(
        RuleMetadata.level(
            0, "argument.printf", "argument.sprintf", "argument.sscanf", "argument.fscanf"),
        "printf",
        "sprintf",
        "sscanf",
        "fscanf");
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    boolean scans = call.name().endsWith("scanf");
    int formatIndex = scans ? 1 : 0;
    int given = call.node().args().size() - formatIndex - 1;
    int needed = -1;
    for (String format : call.argumentType(formatIndex, Types.STRING).getConstantStrings()) {
      needed =
          Math.max(
              needed,
              Placeholders.valuesNeeded(
                  scans ? Placeholders.ofScan(format) : Placeholders.ofPrint(format)));
    }
    if (needed < 0 || needed == given || call.hasUnpackedArgument() || (scans && given == 0)) {
      return List.of();
    }
    return List.of(
        RuleError.of(
            "argument." + call.name(),
            "Call to "
                + call.name()
                + " contains "
                + Wording.count(needed, "placeholder")
                + ", "
                + Wording.count(given, "value")
                + " given."));
  }
}
