package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Type;
import java.util.List;
import java.util.Set;

/**
 * {@code @phpstan-require-extends} and {@code @phpstan-require-implements} stand where they work,
 * and ask for what a class can give.
 */
final class RequirementTagCheck implements ClassDocCheck {
  private static final String EXTENDS = "PHPDoc tag @phpstan-require-extends";
  private static final String IMPLEMENTS = "PHPDoc tag @phpstan-require-implements";

  private final TaggedClasses classes;

  RequirementTagCheck(RuleContext context) {
    classes = new TaggedClasses(context);
  }

  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(
            2,
            "class.notFound",
            "requireExtends.onClass",
            "requireExtends.onEnum",
            "requireExtends.duplicate",
            "requireExtends.nonObject",
            "requireExtends.interface",
            "requireExtends.trait",
            "requireExtends.enum",
            "requireExtends.finalClass",
            "requireImplements.onClass",
            "requireImplements.onEnum",
            "requireImplements.onInterface",
            "requireImplements.nonObject",
            "requireImplements.class",
            "requireImplements.trait",
            "requireImplements.enum")
        .and(ClassNameCheck.IDENTIFIERS);
  }

  @Override
  public String marker() {
    return "require-";
  }

  @Override
  public void checkDefinition(ClassDoc doc, Complaints complaints) {
    checkExtends(doc, complaints);
    List<Type> required = doc.doc().requireImplementsTypes();
    if (!required.isEmpty() && !doc.type().isTrait()) {
      complaints.add(
          "requireImplements.on" + Wording.capitalize(doc.type().kind().keyword()),
          IMPLEMENTS + " is only valid on trait.");
      return;
    }
    for (ClassReflection named :
        classes.resolve(required, IMPLEMENTS, "requireImplements", doc, complaints)) {
      if (!named.isInterface()) {
        complaints.add(
            "requireImplements." + named.kind().keyword(),
            IMPLEMENTS + " cannot contain non-interface type " + named.name() + ".");
      }
    }
  }

  private void checkExtends(ClassDoc doc, Complaints complaints) {
    List<Type> required = doc.doc().requireExtendsTypes();
    if (!required.isEmpty() && !doc.type().isTrait() && !doc.type().isInterface()) {
      complaints.add(
          "requireExtends.on" + Wording.capitalize(doc.type().kind().keyword()),
          EXTENDS + " is only valid on trait or interface.");
      return;
    }
    if (Set.copyOf(required).size() > 1) {
      complaints.add("requireExtends.duplicate", EXTENDS + " can only be used once.");
    }
    for (ClassReflection named :
        classes.resolve(required, EXTENDS, "requireExtends", doc, complaints)) {
      if (named.kind() != ClassKind.CLASS) {
        complaints.add(
            "requireExtends." + named.kind().keyword(),
            EXTENDS + " cannot contain non-class type " + named.name() + ".");
      } else if (named.isFinal()) {
        complaints.add(
            "requireExtends.finalClass",
            EXTENDS + " cannot contain final class " + named.name() + ".");
      }
    }
  }
}
