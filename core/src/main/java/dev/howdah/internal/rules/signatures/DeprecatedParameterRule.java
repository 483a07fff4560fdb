package dev.howdah.internal.rules.signatures;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.TypeHints;
import dev.howdah.php.ast.NullableTypeHint;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.scope.Scope;
import java.util.List;

/** The ways of declaring parameters that PHP 8 has deprecated. */
final class DeprecatedParameterRule extends GatheringRule<InFunction> {
  private final int phpVersion;

  DeprecatedParameterRule(RuleContext context) {
    super(InFunction.class, 0, "parameter.implicitlyNullable", "parameter.requiredAfterOptional");
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    List<Param> params = declaration.function().params();
    if (phpVersion >= 80400) {
      checkImplicitlyNullable(params, complaints);
    }
    if (phpVersion >= 80000) {
      checkOrder(params, complaints);
    }
  }

  private static void checkImplicitlyNullable(List<Param> params, Complaints complaints) {
    for (int i = 0; i < params.size(); i++) {
      Param param = params.get(i);
      TypeHint hint = param.type();
      if (hint != null
          && TypeHints.isNullLiteral(param.defaultValue())
          && !(hint instanceof NullableTypeHint)
          && !listsNull(hint)) {
        complaints
            .add(
                "parameter.implicitlyNullable",
                "Deprecated in PHP 8.4: Parameter #"
                    + (i + 1)
                    + " $"
                    + param.name()
                    + " ("
                    + TypeHints.print(hint)
                    + ") is implicitly nullable via default value null.")
            .at(param);
      }
    }
  }

  private void checkOrder(List<Param> params, Complaints complaints) {
    Param optional = null;
    int since = 80000;
    for (Param param : params) {
      if (param.defaultValue() != null) {
        int optionalSince = optionalSince(param);
        if (optionalSince <= phpVersion) {
          optional = param;
          since = optionalSince > 80000 ? optionalSince : since;
        }
      } else if (optional != null && !param.variadic()) {
        complaints
            .add(
                "parameter.requiredAfterOptional",
                "Deprecated in PHP 8."
                    + since / 100 % 100
                    + ": Required parameter $"
                    + param.name()
                    + " follows optional parameter $"
                    + optional.name()
                    + ".")
            .at(param);
        since = 80000;
      }
    }
  }

  /**
   * A default of null was long the way to make a type nullable, and so did not count as optional.
   */
  private static int optionalSince(Param param) {
    TypeHint hint = param.type();
    if (hint == null || !TypeHints.isNullLiteral(param.defaultValue())) {
      return 80000;
    }
    return hint instanceof NullableTypeHint ? 80100 : listsNull(hint) ? 80300 : Integer.MAX_VALUE;
  }

  private static boolean listsNull(TypeHint hint) {
    return TypeHints.lists(hint, "null") || TypeHints.lists(hint, "mixed");
  }
}
