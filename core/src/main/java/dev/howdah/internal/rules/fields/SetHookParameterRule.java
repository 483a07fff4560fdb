package dev.howdah.internal.rules.fields;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Verbosity;

/** The parameter of a set hook takes every value that its property can hold. */
final class SetHookParameterRule extends GatheringRule<InFunction> {
  private static final String NATIVE = "propertySetHook.nativeParameterType";

  private final MissingTypeCheck missing;
  private final boolean checksPhpDoc;
  private final boolean checksMissing;

  SetHookParameterRule(RuleContext context) {
    super(
        InFunction.class,
        RuleMetadata.level(0, NATIVE, "propertySetHook.parameterType")
            .and(MissingTypeCheck.IDENTIFIERS));
    missing = new MissingTypeCheck(context);
    checksPhpDoc = context.flag("checkPhpDocMethodSignatures");
    checksMissing = context.flag("checkMissingTypehints");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    if (!(declaration.function() instanceof PropertyHook hook)
        || !Hooks.isSetter(hook)
        || hook.params().isEmpty()
        || !(declaration.reflection() instanceof MethodReflection method)) {
      return;
    }
    PropertyReflection property =
        method.declaringClass().findNativeProperty(Naming.hookedProperty(method));
    if (property == null) {
      return;
    }
    Parameter parameter = method.signature().parameters().get(0);
    checkNative(
        parameter,
        hook.params().get(0).type() != null,
        property,
        complaints.marking(hook.params().get(0)));
    if (checksPhpDoc && complaints.count() == 0) {
      checkDocumented(parameter, property, complaints);
    }
  }

  private void checkDocumented(
      Parameter parameter, PropertyReflection property, Complaints complaints) {
    if (!parameter.type().isSuperTypeOf(property.readableType()).yes()) {
      complaints.add(
          "propertySetHook.parameterType",
          "Type "
              + parameter.type().describe(Verbosity.VALUE)
              + " of set hook parameter $"
              + parameter.name()
              + " is not contravariant with type "
              + property.readableType().describe(Verbosity.VALUE)
              + " of property "
              + Naming.property(property)
              + ".");
    }
    MissingTypeCheck.Gaps gaps =
        checksMissing && !parameter.nativeType().equals(property.readableType())
            ? missing.find(parameter.type())
            : null;
    if (gaps != null) {
      gaps.reportWith(
          "Set hook for property "
              + Naming.property(property)
              + " has parameter $"
              + parameter.name(),
          complaints);
    }
  }

  private static void checkNative(
      Parameter parameter, boolean isTyped, PropertyReflection property, Complaints complaints) {
    if (isTyped != property.hasNativeType()) {
      complaints.fatal(
          NATIVE,
          "Parameter $"
              + parameter.name()
              + " of set hook "
              + (isTyped ? "has" : "does not have")
              + " a native type but the property "
              + Naming.property(property)
              + (isTyped ? " does not." : " does."));
    } else if (!parameter.nativeType().isSuperTypeOf(property.nativeType()).yes()) {
      complaints.fatal(
          NATIVE,
          "Native type "
              + Naming.type(parameter.nativeType())
              + " of set hook parameter $"
              + parameter.name()
              + " is not contravariant with native type "
              + Naming.type(property.nativeType())
              + " of property "
              + Naming.property(property)
              + ".");
    }
  }
}
