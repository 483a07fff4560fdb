package dev.howdah.internal.rules.overriding;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A constant that a class shares with one of its traits is declared the same in both. */
final class TraitConstantConflictRule extends GatheringRule<ClassConstDecl> {
  TraitConstantConflictRule() {
    super(
        ClassConstDecl.class,
        0,
        "classConstant.visibility",
        "classConstant.final",
        "classConstant.nonFinal",
        "classConstant.nativeType",
        "classConstant.missingNativeType",
        "classConstant.value");
  }

  @Override
  protected void check(ClassConstDecl declaration, Scope scope, Complaints complaints) {
    ClassReflection owner = requireNonNull(scope.getClassReflection());
    if (scope.getTraitReflection() != null) {
      return;
    }
    for (ClassReflection trait : owner.traits()) {
      for (ConstItem item : declaration.items()) {
        ClassConstantReflection shared = trait.findConstant(item.name().name());
        if (shared != null) {
          String name = owner.displayName() + "::" + shared.name();
          TypeHint hint = declaration.type();
          checkModifiers(name, declaration.modifiers(), shared, complaints.marking(item.name()));
          checkType(
              name,
              hint == null ? null : scope.getReflectionProvider().resolveTypeHint(hint, owner),
              shared,
              complaints);
          checkValue(name, scope.getType(item.value()), shared, complaints);
        }
      }
    }
  }

  private static void checkModifiers(
      String name, Modifiers modifiers, ClassConstantReflection shared, Complaints complaints) {
    Visibility visibility = OverridingWords.visibility(modifiers);
    if (visibility != shared.visibility()) {
      complaints.fatal(
          "classConstant.visibility",
          shouldAlsoBe(visibility.keyword(), name, shared.visibility().keyword(), shared));
    }
    if (modifiers.isFinal() && !shared.isFinalByKeyword()) {
      complaints.fatal("classConstant.final", shouldAlsoBe("final", name, "non-final", shared));
    } else if (!modifiers.isFinal() && shared.isFinalByKeyword()) {
      complaints.fatal("classConstant.nonFinal", shouldAlsoBe("non-final", name, "final", shared));
    }
  }

  private static String shouldAlsoBe(
      String own, String name, String wanted, ClassConstantReflection shared) {
    return Wording.capitalize(own)
        + " constant "
        + name
        + " overriding "
        + wanted
        + " constant "
        + Naming.constant(shared)
        + " should also be "
        + wanted
        + ".";
  }

  private static void checkType(
      String name, @Nullable Type type, ClassConstantReflection shared, Complaints complaints) {
    Type wanted = shared.nativeType();
    if (Objects.equals(type, wanted)) {
      return;
    }
    String subject =
        "Constant "
            + name
            + (type == null ? "" : " (" + Naming.type(type) + ")")
            + " overriding constant "
            + Naming.constant(shared);
    if (wanted == null) {
      complaints.fatal("classConstant.nativeType", subject + " should not have a native type.");
    } else {
      complaints.fatal(
          type == null ? "classConstant.missingNativeType" : "classConstant.nativeType",
          subject
              + " ("
              + Naming.type(wanted)
              + ") should "
              + (type == null ? "also have" : "have the same")
              + " native type "
              + Naming.type(wanted)
              + ".");
    }
  }

  private static void checkValue(
      String name, Type value, ClassConstantReflection shared, Complaints complaints) {
    if (!value.equals(shared.valueType())) {
      complaints.fatal(
          "classConstant.value",
          "Constant "
              + name
              + " with value "
              + value.describe(Verbosity.VALUE)
              + " overriding constant "
              + Naming.constant(shared)
              + " with different value "
              + shared.valueType().describe(Verbosity.VALUE)
              + " should have the same value.");
    }
  }
}
