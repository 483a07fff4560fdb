package dev.howdah.internal.rules.fields;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.scope.Scope;

/** A class constant uses only what the PHP version has, and is not both final and private. */
final class ConstantModifiersRule extends GatheringRule<ClassConstDecl> {
  private final int phpVersion;

  ConstantModifiersRule(RuleContext context) {
    super(
        ClassConstDecl.class,
        0,
        "classConstant.finalNotSupported",
        "classConstant.inTrait",
        "classConstant.nativeTypeNotSupported",
        "classConstant.finalPrivate");
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(ClassConstDecl declaration, Scope scope, Complaints complaints) {
    Modifiers modifiers = declaration.modifiers();
    if (phpVersion < 80100 && modifiers.isFinal()) {
      complaints.fatal(
          "classConstant.finalNotSupported",
          "Final class constants are supported only on PHP 8.1 and later.");
    }
    if (phpVersion < 80200 && scope.getTraitReflection() != null) {
      complaints.fatal(
          "classConstant.inTrait",
          "Constant is declared inside a trait but is only supported on PHP 8.2 and later.");
    }
    if (phpVersion < 80300 && declaration.type() != null) {
      complaints.fatal(
          "classConstant.nativeTypeNotSupported",
          "Class constants with native types are supported only on PHP 8.3 and later.");
    }
    if (modifiers.isFinal() && modifiers.isPrivate()) {
      for (ConstItem item : declaration.items()) {
        complaints
            .fatal(
                "classConstant.finalPrivate",
                "Private constant "
                    + requireNonNull(scope.getClassReflection()).displayName()
                    + "::"
                    + item.name().name()
                    + " cannot be final as it is never overridden by other classes.")
            .range(item.name());
      }
    }
  }
}
