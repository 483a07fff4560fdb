package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** Which types the configuration trusts, and which constant results it tolerates. */
final class Certainty {
  private final boolean trustsPhpDoc;
  private final boolean reportsLastCondition;
  private final boolean givesTip;

  Certainty(RuleContext context) {
    trustsPhpDoc = context.flag("treatPhpDocTypesAsCertain");
    reportsLastCondition = context.flag("reportAlwaysTrueInLastCondition");
    givesTip = trustsPhpDoc && context.flag("tips.treatPhpDocTypesAsCertain");
  }

  boolean trustsPhpDoc() {
    return trustsPhpDoc;
  }

  boolean reportsLastCondition() {
    return reportsLastCondition;
  }

  Type typeOf(Expr expr, Scope scope) {
    return trustsPhpDoc ? scope.getType(expr) : scope.getNativeType(expr);
  }

  Trinary truthOf(Expr expr, Scope scope) {
    return truth(typeOf(expr, scope));
  }

  /** Code whose value is {@code never} does not finish, and so is neither true nor false. */
  static Trinary truth(Type type) {
    return type.isNever() ? Trinary.MAYBE : type.toBoolean().isTrue();
  }

  /**
   * Whether there is nothing to report: the truth is open, or it closes a chain of cases as it
   * should.
   */
  boolean tolerates(Trinary truth, Expr condition, Scope scope) {
    return truth.maybe()
        || (truth.yes() && !reportsLastCondition && LastConditions.isLast(condition, scope));
  }

  /** A finding on an expression with a constant value. */
  List<RuleError> report(Expr constant, Scope scope, String identifier, String message) {
    RuleErrorBuilder error = RuleErrorBuilder.message(message).identifier(identifier).at(constant);
    return List.of(explain(error, truth(scope.getNativeType(constant)).maybe()).build());
  }

  RuleErrorBuilder explain(RuleErrorBuilder error, boolean restsOnPhpDoc) {
    return givesTip && restsOnPhpDoc
        ? error.tip(
            "This follows from PHPDoc types. If callers may break them, set treatPhpDocTypesAsCertain: false.")
        : error;
  }

  /** Such as {@code if.alwaysTrue}, for a prefix that ends in {@code always} or {@code Always}. */
  static String identifier(String prefix, Trinary truth) {
    return prefix + (truth.yes() ? "True" : "False");
  }

  static RuleMetadata metadata(String... prefixes) {
    List<String> identifiers = new ArrayList<>();
    for (String prefix : prefixes) {
      identifiers.add(prefix + "True");
      identifiers.add(prefix + "False");
    }
    return RuleMetadata.level(4).and(identifiers);
  }
}
