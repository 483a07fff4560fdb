package dev.howdah.internal.rules.fields;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;

/** A class constant's value fits its declared type. */
final class ConstantValueRule extends GatheringRule<ClassConstDecl> {
  ConstantValueRule() {
    super(ClassConstDecl.class, 2, "classConstant.value", "classConstant.phpDocType");
  }

  @Override
  protected void check(ClassConstDecl declaration, Scope scope, Complaints complaints) {
    ClassReflection owner = requireNonNull(scope.getClassReflection());
    for (ConstItem item : declaration.items()) {
      ClassConstantReflection constant = owner.findConstant(item.name().name());
      if (constant == null) {
        continue;
      }
      Type documented = constant.phpDocType();
      complaints.marking(item.value());
      if (constant.nativeType() != null) {
        checkDeclared(constant, scope.getType(item.value()), complaints);
      } else if (documented != null) {
        checkDocumented(constant, documented, scope.getType(item.value()), complaints);
      }
    }
  }

  private static void checkDeclared(
      ClassConstantReflection constant, Type value, Complaints complaints) {
    Type wanted = constant.declaredType();
    if (!wanted.accepts(value, true).yes()) {
      RuleErrorBuilder error =
          complaints.add(
              "classConstant.value",
              "Constant "
                  + Naming.constant(constant)
                  + " ("
                  + wanted.describe(Verbosity.recommended(wanted, value))
                  + ") does not accept value "
                  + value.describe(Verbosity.VALUE)
                  + ".");
      if (constant.phpDocType() == null) {
        error.nonIgnorable();
      }
    }
  }

  private static void checkDocumented(
      ClassConstantReflection constant, Type documented, Type value, Complaints complaints) {
    Verdict verdict = documented.isSuperTypeOf(value);
    if (!verdict.yes()) {
      complaints.add(
          "classConstant.phpDocType",
          "PHPDoc tag @var for constant "
              + Naming.constant(constant)
              + " with type "
              + documented.describe(Verbosity.recommended(documented, value))
              + (verdict.no() ? " is incompatible with" : " is not subtype of")
              + " value "
              + value.describe(Verbosity.VALUE)
              + ".");
    }
  }
}
