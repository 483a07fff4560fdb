package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.classes.Ancestry;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** A method declares no exception that the methods it overrides rule out. */
final class ThrowTypeCovarianceRule extends GatheringRule<InFunction> {
  private final boolean implicitThrows;

  ThrowTypeCovarianceRule(boolean implicitThrows) {
    super(
        InFunction.class,
        3,
        "throws.notCovariant",
        "throws.shouldBeVoid",
        "throws.notCovariantWithImplicitVoid");
    this.implicitThrows = implicitThrows;
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    if (!(declaration.reflection() instanceof MethodReflection method)
        || method.isConstructor()
        || method.isPrivate()) {
      return;
    }
    Type thrown = method.signature().throwType();
    if (thrown == null || thrown.isVoid().yes()) {
      return;
    }
    List<ClassReflection> ancestors =
        new ArrayList<>(Ancestry.newInterfaces(method.declaringClass()));
    ClassReflection parent = method.declaringClass().parent();
    if (parent != null) {
      ancestors.add(0, parent);
    }
    for (ClassReflection ancestor : ancestors) {
      MethodReflection overridden = ancestor.findNativeMethod(method.name());
      if (overridden != null && !overridden.isPrivate()) {
        compare(method, thrown, overridden, complaints);
      }
    }
  }

  private void compare(
      MethodReflection method, Type thrown, MethodReflection overridden, Complaints complaints) {
    Type allowed = overridden.signature().throwType();
    String forbids =
        "Method "
            + Naming.method(method)
            + " should not throw "
            + Naming.type(thrown)
            + " because parent method "
            + Naming.method(overridden);
    if (allowed == null) {
      if (!implicitThrows) {
        complaints.add(
            "throws.notCovariantWithImplicitVoid", forbids + " does not have PHPDoc tag @throws.");
      }
    } else if (allowed.isVoid().yes()) {
      complaints.add("throws.shouldBeVoid", forbids + " has PHPDoc tag @throws void.");
    } else if (!allowed.isSuperTypeOf(thrown).yes()) {
      complaints.add(
          "throws.notCovariant",
          "PHPDoc tag @throws type "
              + Naming.type(thrown)
              + " of method "
              + Naming.method(method)
              + " should be covariant with PHPDoc @throws type "
              + Naming.type(allowed)
              + " of method "
              + Naming.method(overridden)
              + ".");
    }
  }
}
