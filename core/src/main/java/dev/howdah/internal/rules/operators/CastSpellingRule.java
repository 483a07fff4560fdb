package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;
import java.util.Map;

/** A cast exists in the PHP version, and {@code (void)} stands where no value is needed. */
final class CastSpellingRule extends NodeRule<Cast> {
  private static final Map<String, String> STANDARD_SPELLINGS =
      Map.of("integer", "int", "boolean", "bool", "double", "float", "binary", "string");

  private final int phpVersion;

  CastSpellingRule(RuleContext context) {
    super(Cast.class, 0, "cast.unset", "cast.void", "cast.voidNotSupported", "cast.deprecated");
    phpVersion = context.phpVersion();
  }

  @Override
  public List<RuleError> processNode(Cast cast, Scope scope) {
    if (cast.castKind() == CastKind.UNSET && phpVersion >= 80000) {
      return Reports.fatal(
          "cast.unset", "The (unset) cast is no longer supported in PHP 8.0 and later.");
    }
    if (cast.castKind() == CastKind.VOID) {
      if (phpVersion < 80500) {
        return Reports.fatal(
            "cast.voidNotSupported", "The (void) cast is supported only on PHP 8.5 and later.");
      }
      return scope.isInFirstLevelStatement()
          ? List.of()
          : Reports.fatal("cast.void", "The (void) cast cannot be used within an expression.");
    }
    String written = Ascii.toLower(cast.spelling());
    String standard = phpVersion >= 80500 ? STANDARD_SPELLINGS.get(written) : null;
    return standard == null
        ? List.of()
        : List.of(
            RuleError.of(
                "cast.deprecated",
                "Non-standard ("
                    + written
                    + ") cast is deprecated in PHP 8.5. Use ("
                    + standard
                    + ") instead."));
  }
}
