package dev.howdah.internal.rules.debug;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.Variable;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** Checks {@code PHPStan\Testing\assertType} and its relatives. */
final class TypeAssertionRule extends NodeRule<FuncCall> {
  private static final String UNKNOWN_EXPECTATION = "phpstan.unknownExpectation";

  TypeAssertionRule() {
    super(
        FuncCall.class,
        0,
        "phpstan.type",
        "phpstan.nativeType",
        "phpstan.superType",
        "phpstan.variable",
        UNKNOWN_EXPECTATION);
  }

  @Override
  public List<RuleError> processNode(FuncCall call, Scope scope) {
    if (call.args().size() != 2) {
      return List.of();
    }
    Expr expectation = call.args().get(0).value();
    Expr subject = call.args().get(1).value();
    return switch (DebugRules.calledName(call, scope)) {
      case "testing\\asserttype" ->
          sameType(scope.getType(expectation), scope.getType(subject), "type", "phpstan.type");
      case "testing\\assertnativetype" ->
          sameType(
              scope.getType(expectation),
              scope.getNativeType(subject),
              "native type",
              "phpstan.nativeType");
      case "testing\\assertsupertype" ->
          superType(scope.getType(expectation), scope.getType(subject), scope);
      case "testing\\assertvariablecertainty" -> certainty(expectation, subject, scope);
      default -> List.of();
    };
  }

  private static List<RuleError> sameType(
      Type expectation, Type type, String what, String identifier) {
    String expected = expectation.stringValue();
    if (expected == null) {
      return Reports.fatal(UNKNOWN_EXPECTATION, "Expected " + what + " must be a literal string.");
    }
    String actual = type.describe(Verbosity.PRECISE);
    return expected.equals(actual)
        ? List.of()
        : Reports.fatal(identifier, "Expected " + what + " " + expected + ", actual: " + actual);
  }

  private static List<RuleError> superType(Type expectation, Type type, Scope scope) {
    String expected = expectation.stringValue();
    if (expected == null) {
      return Reports.fatal(UNKNOWN_EXPECTATION, "Expected super type must be a literal string.");
    }
    boolean holds = scope.getReflectionProvider().parseType(expected).isSuperTypeOf(type).yes();
    return holds
        ? List.of()
        : Reports.fatal(
            "phpstan.superType",
            "Expected subtype of " + expected + ", actual: " + type.describe(Verbosity.PRECISE));
  }

  private static List<RuleError> certainty(Expr expectation, Expr subject, Scope scope) {
    if (!(expectation instanceof StaticCall call)
        || !(call.name() instanceof Identifier factory)
        || !factory.name().startsWith("create")) {
      return Reports.fatal(
          UNKNOWN_EXPECTATION,
          "First argument of assertVariableCertainty() must be TrinaryLogic call");
    }
    Trinary actual;
    String what;
    if (subject instanceof Variable variable && variable.name() != null) {
      actual = scope.hasVariable(variable.name());
      what = "variable $" + variable.name();
    } else if (subject instanceof ArrayDimFetch fetch && fetch.dim() != null) {
      Type offset = scope.getType(fetch.dim());
      actual = scope.getType(fetch.array()).hasOffsetValueType(offset);
      what = "offset " + offset.describe(Verbosity.PRECISE);
    } else {
      return Reports.fatal(UNKNOWN_EXPECTATION, "Invalid assertVariableCertainty call.");
    }
    String expected = factory.name().substring("create".length());
    return expected.equals(actual.describe())
        ? List.of()
        : Reports.fatal(
            "phpstan.variable",
            "Expected " + what + " certainty " + expected + ", actual: " + actual.describe());
  }
}
