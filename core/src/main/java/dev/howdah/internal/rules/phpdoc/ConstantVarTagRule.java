package dev.howdah.internal.rules.phpdoc;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.TypeArgumentCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.function.Supplier;

/** The PHPDoc type of a class constant agrees with its native type. */
final class ConstantVarTagRule extends GatheringRule<ClassConstDecl> {
  ConstantVarTagRule() {
    super(
        ClassConstDecl.class,
        RuleMetadata.level(2, "classConstant.unresolvableType", "classConstant.phpDocType")
            .and(TypeArgumentCheck.IDENTIFIERS));
  }

  @Override
  protected void check(ClassConstDecl declaration, Scope scope, Complaints complaints) {
    ClassReflection owner = requireNonNull(scope.getClassReflection());
    for (ConstItem item : declaration.items()) {
      ClassConstantReflection constant = owner.findConstant(item.name().name());
      Type type = constant == null ? null : constant.phpDocType();
      if (constant == null || type == null) {
        continue;
      }
      Supplier<String> place = () -> "PHPDoc tag @var for constant " + Naming.constant(constant);
      Type nativeType = constant.nativeType();
      if (!TagTypeCheck.reportsUnresolvable(
              type, "classConstant", place, complaints.marking(item.name()))
          && nativeType != null) {
        TagTypeCheck.checkAgainstNative(type, nativeType, "classConstant", place, complaints);
      }
      TypeArgumentCheck.check(type, place, complaints);
    }
  }
}
