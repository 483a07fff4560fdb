package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code preg_quote} within a pattern is told the pattern's delimiter. */
final class QuotedDelimiterRule extends BuiltinCallRule {
  /** What {@code preg_quote} escapes without being asked. */
  private static final String ALWAYS_ESCAPED = ".\\+*?[^]$(){}=!<>|:-#";

  QuotedDelimiterRule() {
    super(
        RuleMetadata.level(5, "argument.invalidPregQuote"),
        "preg_match",
        "preg_match_all",
        "preg_filter",
        "preg_grep",
        "preg_replace",
        "preg_replace_callback",
        "preg_split");
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    Arg pattern = call.argument(0);
    if (pattern == null || !isConcatenation(pattern.value())) {
      return List.of();
    }
    List<Expr> parts = new ArrayList<>();
    collectParts(pattern.value(), parts);
    Set<String> delimiters = new LinkedHashSet<>();
    for (String start : scope.getType(parts.get(0)).getConstantStrings()) {
      String text = start.stripLeading();
      if (!text.isEmpty() && ALWAYS_ESCAPED.indexOf(text.charAt(0)) < 0) {
        delimiters.add(text.substring(0, 1));
      }
    }
    List<RuleError> errors = new ArrayList<>();
    for (Expr part : parts) {
      Call quote =
          !delimiters.isEmpty() && part instanceof FuncCall inner ? scope.getCall(inner) : null;
      String problem =
          quote != null && quote.name().equals("preg_quote") ? problem(quote, delimiters) : null;
      if (problem != null) {
        errors.addAll(
            Reports.at(part, "argument.invalidPregQuote", "Call to preg_quote() " + problem + "."));
      }
    }
    return errors;
  }

  private static @Nullable String problem(Call quote, Set<String> delimiters) {
    String only = delimiters.size() == 1 ? delimiters.iterator().next() : null;
    Type given = quote.argumentType(1);
    if (given == null) {
      return "is missing delimiter " + (only != null ? only : "parameter") + " to be effective";
    }
    for (String delimiter : given.getConstantStrings()) {
      if (!delimiters.contains(delimiter) && !ALWAYS_ESCAPED.contains(delimiter)) {
        return "uses invalid delimiter "
            + delimiter
            + (only != null ? " while pattern uses " + only : "");
      }
    }
    return null;
  }

  private static boolean isConcatenation(Expr expr) {
    return expr instanceof BinaryOp op && op.operator() == InfixOperator.CONCAT;
  }

  private static void collectParts(Expr expr, List<Expr> parts) {
    if (expr instanceof BinaryOp op && isConcatenation(op)) {
      collectParts(op.left(), parts);
      collectParts(op.right(), parts);
    } else {
      parts.add(expr);
    }
  }
}
