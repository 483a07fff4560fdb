package dev.howdah.internal.rules.structure;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;

/** A class extends a class that exists and may be extended by it. */
final class ParentClassRule extends GatheringRule<InClass> {
  private final ClassNameCheck names;
  private final int phpVersion;

  ParentClassRule(RuleContext context) {
    super(
        InClass.class,
        RuleMetadata.level(
                0,
                "class.notFound",
                "class.extendsInterface",
                "class.extendsTrait",
                "class.extendsEnum",
                "class.extendsFinal",
                "class.extendsFinalByPhpDoc",
                "class.readOnly",
                "class.nonReadOnly",
                "classConstant.nativeTypeNotSupported")
            .and(ClassNameCheck.IDENTIFIERS));
    names = new ClassNameCheck(context);
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection child = declaration.reflection();
    checkReadOnlySupport(child, complaints);
    Name name = declaration.node().parent();
    if (name == null) {
      return;
    }
    complaints.marking(name).addPlaced(names.check(name));
    ClassReflection parent = scope.getReflectionProvider().findClass(name.resolved());
    if (parent != null) {
      checkKind(child, parent, complaints);
      checkReadOnly(child, parent, complaints);
    } else if (!scope.isInClassExists(name.resolved())) {
      complaints.fatal(
          "class.notFound", title(child) + " extends unknown class " + name.resolved() + ".");
    }
  }

  private static void checkKind(
      ClassReflection child, ClassReflection parent, Complaints complaints) {
    if (parent.kind() != ClassKind.CLASS) {
      complaints.fatal(
          "class.extends" + Wording.capitalize(parent.kind().keyword()),
          title(child) + " extends " + Naming.kindAndName(parent) + ".");
    } else if (parent.isFinalByKeyword()) {
      complaints.fatal(
          "class.extendsFinal",
          title(child) + " extends final class " + parent.displayName() + ".");
    } else if (parent.isFinal()) {
      complaints.add(
          "class.extendsFinalByPhpDoc",
          title(child) + " extends @final class " + parent.displayName() + ".");
    }
  }

  private void checkReadOnly(ClassReflection child, ClassReflection parent, Complaints complaints) {
    if (phpVersion < 80200
        || parent.kind() != ClassKind.CLASS
        || child.isReadOnly() == parent.isReadOnly()) {
      return;
    }
    String own = child.isReadOnly() ? "readonly class" : "non-readonly class";
    String subject =
        child.isAnonymous()
            ? "Anonymous " + own
            : Wording.capitalize(own) + " " + child.displayName();
    complaints.fatal(
        child.isReadOnly() ? "class.readOnly" : "class.nonReadOnly",
        subject
            + " extends "
            + (parent.isReadOnly() ? "readonly" : "non-readonly")
            + " class "
            + parent.displayName()
            + ".");
  }

  /** The identifier is the one that baselines hold for this finding, odd as it is. */
  private void checkReadOnlySupport(ClassReflection type, Complaints complaints) {
    if (type.kind() == ClassKind.CLASS
        && type.isReadOnly()
        && phpVersion < (type.isAnonymous() ? 80300 : 80200)) {
      complaints.fatal(
          "classConstant.nativeTypeNotSupported",
          type.isAnonymous()
              ? "Anonymous readonly classes are supported only on PHP 8.3 and later."
              : "Readonly classes are supported only on PHP 8.2 and later.");
    }
  }

  private static String title(ClassReflection type) {
    return Wording.capitalize(Naming.classSubject(type));
  }
}
