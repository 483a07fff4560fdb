package dev.howdah.internal.rules.overriding;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.Ancestry;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import org.jspecify.annotations.Nullable;

/** A class constant can stand in for the one that it redeclares. */
final class OverridingConstantRule extends GatheringRule<ClassConstDecl> {
  private final boolean checksTypes;

  OverridingConstantRule(RuleContext context) {
    super(
        ClassConstDecl.class,
        0,
        "classConstant.final",
        "classConstant.visibility",
        "classConstant.nativeType",
        "classConstant.missingNativeType",
        "classConstant.type");
    checksTypes = context.flag("checkPhpDocMethodSignatures");
  }

  @Override
  protected void check(ClassConstDecl declaration, Scope scope, Complaints complaints) {
    ClassReflection owner = requireNonNull(scope.getClassReflection());
    for (ConstItem item : declaration.items()) {
      ClassConstantReflection inherited = findInherited(owner, item.name().name());
      ClassConstantReflection own =
          inherited == null ? null : owner.findConstant(item.name().name());
      if (inherited != null && own != null) {
        compare(own, inherited, complaints.marking(item.name()));
      }
    }
  }

  private void compare(
      ClassConstantReflection own, ClassConstantReflection inherited, Complaints complaints) {
    if (inherited.isFinal()) {
      complaints.fatal(
          "classConstant.final",
          "Constant "
              + Naming.constant(own)
              + " overrides final constant "
              + Naming.constant(inherited)
              + ".");
    }
    OverridingWords.checkVisibility(
        "classConstant.visibility",
        "constant",
        own.visibility(),
        () -> Naming.constant(own),
        inherited.visibility(),
        () -> Naming.constant(inherited),
        complaints);
    if (!checksTypes) {
      return;
    }
    checkNative(own, inherited, complaints);
    if (own.phpDocType() != null
        && inherited.phpDocType() != null
        && !inherited.declaredType().isSuperTypeOf(own.declaredType()).yes()) {
      complaints.add(
          "classConstant.type",
          "Type "
              + own.declaredType().describe(Verbosity.VALUE)
              + " of constant "
              + Naming.constant(own)
              + " is not covariant with type "
              + inherited.declaredType().describe(Verbosity.VALUE)
              + " of constant "
              + Naming.constant(inherited)
              + ".");
    }
  }

  private static void checkNative(
      ClassConstantReflection own, ClassConstantReflection inherited, Complaints complaints) {
    Type wanted = inherited.nativeType();
    Type type = own.nativeType();
    if (wanted != null && type == null) {
      complaints.fatal(
          "classConstant.missingNativeType",
          "Constant "
              + Naming.constant(own)
              + " overriding constant "
              + Naming.constant(inherited)
              + " ("
              + Naming.type(wanted)
              + ") should also have native type "
              + Naming.type(wanted)
              + ".");
    } else if (wanted != null && type != null && !wanted.isSuperTypeOf(type).yes()) {
      complaints.fatal(
          "classConstant.nativeType",
          "Native type "
              + Naming.type(type)
              + " of constant "
              + Naming.constant(own)
              + " is not covariant with native type "
              + Naming.type(wanted)
              + " of constant "
              + Naming.constant(inherited)
              + ".");
    }
  }

  private static @Nullable ClassConstantReflection findInherited(
      ClassReflection owner, String name) {
    for (ClassReflection implemented : Ancestry.newInterfaces(owner)) {
      ClassConstantReflection constant = implemented.findConstant(name);
      if (constant != null) {
        return constant;
      }
    }
    ClassReflection parent = owner.parent();
    ClassConstantReflection constant = parent == null ? null : parent.findConstant(name);
    return constant == null || constant.isPrivate() ? null : constant;
  }
}
