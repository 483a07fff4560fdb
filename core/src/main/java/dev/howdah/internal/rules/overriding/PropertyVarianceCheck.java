package dev.howdah.internal.rules.overriding;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import org.jspecify.annotations.Nullable;

/**
 * Compares the type of a property with that of the one it redeclares. Only a one-way property lets
 * it vary.
 */
final class PropertyVarianceCheck {
  private final boolean checksPhpDoc;
  private final boolean demandsSamePhpDoc;

  PropertyVarianceCheck(RuleContext context) {
    checksPhpDoc = context.flag("checkPhpDocMethodSignatures");
    demandsSamePhpDoc = context.flag("reportMaybesInPropertyPhpDocTypes");
  }

  void check(PropertyReflection own, PropertyReflection inherited, Complaints complaints) {
    int before = complaints.count();
    checkNative(own, inherited, complaints);
    if (checksPhpDoc && complaints.count() == before) {
      checkDocumented(own, inherited, complaints);
    }
  }

  private static void checkNative(
      PropertyReflection own, PropertyReflection inherited, Complaints complaints) {
    Type type = own.nativeType();
    Type wanted = inherited.nativeType();
    if (inherited.hasNativeType() && !own.hasNativeType()) {
      complaints.fatal(
          "property.missingNativeType",
          "Property "
              + Naming.property(own)
              + " overriding property "
              + Naming.property(inherited)
              + " ("
              + Naming.type(wanted)
              + ") should also have native type "
              + Naming.type(wanted)
              + ".");
    } else if (own.hasNativeType() && !inherited.hasNativeType()) {
      complaints.fatal(
          "property.extraNativeType",
          "Property "
              + Naming.property(own)
              + " ("
              + Naming.type(type)
              + ") overriding property "
              + Naming.property(inherited)
              + " should not have a native type.");
    } else {
      String fault = fault(type, wanted, inherited, true);
      if (fault != null) {
        complaints.fatal(
            "property.nativeType",
            "Type "
                + Naming.type(type)
                + " of property "
                + Naming.property(own)
                + " is not "
                + fault
                + " type "
                + Naming.type(wanted)
                + " of overridden property "
                + Naming.property(inherited)
                + ".");
      }
    }
  }

  private void checkDocumented(
      PropertyReflection own, PropertyReflection inherited, Complaints complaints) {
    Type type = own.readableType();
    Type wanted = inherited.readableType();
    String fault = fault(type, wanted, inherited, demandsSamePhpDoc);
    if (fault != null) {
      Verbosity verbosity = Verbosity.recommended(wanted, type);
      complaints.add(
          "property.phpDocType",
          "PHPDoc type "
              + type.describe(verbosity)
              + " of property "
              + Naming.property(own)
              + " is not "
              + fault
              + " PHPDoc type "
              + wanted.describe(verbosity)
              + " of overridden property "
              + Naming.property(inherited)
              + ".");
    }
  }

  /** The relation that the types should have and do not; null when they do. */
  private static @Nullable String fault(
      Type type, Type wanted, PropertyReflection inherited, boolean invariant) {
    if (type.equals(wanted)) {
      return null;
    }
    if (!inherited.isReadable()) {
      return type.isSuperTypeOf(wanted).yes() ? null : "contravariant with";
    }
    boolean narrower = wanted.isSuperTypeOf(type).yes();
    if (invariant && inherited.isWritable()) {
      return narrower && type.isSuperTypeOf(wanted).yes() ? null : "the same as";
    }
    return narrower ? null : "covariant with";
  }
}
