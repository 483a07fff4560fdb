package dev.howdah.internal.rules.functions;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.knowledge.regex.RegexPatterns;
import dev.howdah.internal.knowledge.regex.syntax.ParsedRegex;
import dev.howdah.internal.knowledge.regex.syntax.RegexSyntaxException;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Arg;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** A constant pattern given to a {@code preg_} function compiles. */
final class RegexPatternRule extends BuiltinCallRule {
  private final int phpVersion;

  RegexPatternRule(RuleContext context) {
    super(
        RuleMetadata.level(0, "regexp.pattern"),
        "preg_match",
        "preg_match_all",
        "preg_split",
        "preg_grep",
        "preg_replace",
        "preg_replace_callback",
        "preg_filter",
        "preg_replace_callback_array");
    phpVersion = context.phpVersion();
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    Arg arg = call.argument(0);
    if (arg == null || arg.unpack()) {
      return List.of();
    }
    List<RuleError> errors = List.of();
    for (String pattern : patterns(call, RegexPatterns.resolve(scope, arg.value()))) {
      try {
        ParsedRegex.parse(pattern, phpVersion);
      } catch (RegexSyntaxException invalid) {
        errors =
            Lists.concat(
                errors,
                Reports.marking(
                    arg,
                    "regexp.pattern",
                    "Regex pattern is invalid: "
                        + invalid.getMessage()
                        + " in pattern: "
                        + pattern));
      }
    }
    return errors;
  }

  private static List<String> patterns(Call call, Type argument) {
    boolean inKeys = call.name().equals("preg_replace_callback_array");
    List<String> patterns = new ArrayList<>(inKeys ? List.of() : argument.getConstantStrings());
    if (call.name().startsWith("preg_replace") || call.name().equals("preg_filter")) {
      for (ArrayShape shape : argument.getConstantArrays()) {
        for (int i = 0; i < shape.size(); i++) {
          patterns.addAll((inKeys ? shape.key(i) : shape.value(i)).getConstantStrings());
        }
      }
    }
    return patterns;
  }
}
