package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Arg;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;

/** Each value of a {@code printf} call suits its placeholder. */
final class FormatArgumentTypeRule extends BuiltinCallRule {
  private final Strictness strictness;
  private final boolean strict;

  FormatArgumentTypeRule(RuleContext context) {
    super(RuleMetadata.level(5, "argument.type"), "printf", "sprintf", "fprintf");
    strictness = context.strictness();
    strict = context.flag("checkStrictPrintfPlaceholderTypes");
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    int formatIndex = call.name().equals("fprintf") ? 1 : 0;
    String format = call.argumentType(formatIndex, Types.STRING).stringValue();
    if (format == null || call.hasUnpackedArgument()) {
      return List.of();
    }
    List<RuleError> errors = new ArrayList<>();
    for (Placeholders.Use use : Placeholders.ofPrint(format)) {
      int index = formatIndex + 1 + use.index();
      Arg arg = use.conversion() == 's' ? null : call.argument(index);
      Type type =
          arg == null
              ? Types.ERROR
              : strictness.subject(scope, arg.value(), part -> suits(use, part)).type();
      if (arg != null && !type.isError() && !suits(use, type)) {
        String wanted =
            (strict || use.conversion() == '*' ? "" : "castable to ")
                + (wantsFloat(use) ? "float" : "int");
        errors.addAll(
            Reports.marking(
                arg,
                "argument.type",
                "Parameter #"
                    + (index + 1)
                    + " of function "
                    + call.name()
                    + " is expected to be "
                    + wanted
                    + " by placeholder #"
                    + use.number()
                    + " (\""
                    + use.text()
                    + "\"), "
                    + type.describe(Verbosity.TYPE_ONLY)
                    + " given."));
      }
    }
    return errors;
  }

  private boolean suits(Placeholders.Use use, Type value) {
    if (strict || use.conversion() == '*') {
      return (wantsFloat(use) ? Types.union(Types.NUMBER, Types.NUMERIC_STRING) : Types.INT)
          .isSuperTypeOf(value)
          .yes();
    }
    return !(wantsFloat(use) ? value.toFloat() : value.toInteger()).isError();
  }

  private static boolean wantsFloat(Placeholders.Use use) {
    return "eEfFgGhH".indexOf(use.conversion()) >= 0;
  }
}
