package dev.howdah.internal.rules.fields;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.declared.TypeHints;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;

/** A property's default value fits its type. Without a native type, null is what it has anyway. */
final class PropertyDefaultRule extends GatheringRule<InProperty> {
  private final Strictness strictness;

  PropertyDefaultRule(RuleContext context) {
    super(InProperty.class, 3, "property.defaultValue");
    strictness = context.strictness();
  }

  @Override
  protected void check(InProperty declaration, Scope scope, Complaints complaints) {
    Expr value = declaration.defaultValue();
    PropertyReflection property = declaration.reflection();
    if (value == null || (!property.hasNativeType() && TypeHints.isNullLiteral(value))) {
      return;
    }
    Type wanted = property.writableType();
    Type given = scope.getType(value);
    Verdict verdict = strictness.accepts(wanted, given, true);
    boolean isTooLargeToTell = given.isOversizedArray().yes() && !wanted.isSuperTypeOf(given).no();
    if (!verdict.yes() && !isTooLargeToTell) {
      Verbosity verbosity = Verbosity.recommended(wanted, given);
      complaints
          .add(
              "property.defaultValue",
              Naming.title(property)
                  + " ("
                  + wanted.describe(verbosity)
                  + ") does not accept default value of type "
                  + given.describe(verbosity)
                  + ".")
          .range(value)
          .tips(verdict.reasons());
    }
  }
}
