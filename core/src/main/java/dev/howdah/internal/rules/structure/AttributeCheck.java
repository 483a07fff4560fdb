package dev.howdah.internal.rules.structure;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.arguments.ArgumentCheck;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.Attributed;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the attributes of one declaration against their classes. */
final class AttributeCheck {
  /** A kind of declaration, with the bits of {@code Attribute::TARGET_*} that admit it. */
  enum Target {
    CLASS(1, "class"),
    FUNCTION(2, "function"),
    METHOD(4, "method"),
    PROPERTY(8, "property"),
    CLASS_CONSTANT(16, "class constant"),
    PARAMETER(32, "parameter"),
    PROMOTED(8 | 32, "parameter or property"),
    CONSTANT(64, "constant");

    private final int bits;
    private final String noun;

    Target(int bits, String noun) {
      this.bits = bits;
      this.noun = noun;
    }
  }

  private final ClassNameCheck names;
  private final ArgumentCheck arguments;
  private final boolean reportsDeprecated;
  private final int repeatableBit;

  AttributeCheck(RuleContext context) {
    names = new ClassNameCheck(context);
    arguments = new ArgumentCheck(context);
    reportsDeprecated = context.flag("deprecationRulesInstalled");
    repeatableBit = context.phpVersion() >= 80500 ? 128 : 64;
  }

  static RuleMetadata metadata(String... more) {
    return RuleMetadata.level(
            0,
            "attribute.notFound",
            "attribute.notAttribute",
            "attribute.abstract",
            "attribute.target",
            "attribute.nonRepeatable",
            "attribute.deprecated",
            "attribute.noConstructor",
            "attribute.constructorNotPublic")
        .and(List.of(more))
        .and(ClassNameCheck.IDENTIFIERS)
        .and(ArgumentCheck.identifiers(CallSubject.Kind.ATTRIBUTE));
  }

  /** The attribute of this global class among those of a declaration. */
  static @Nullable Attribute find(Attributed declaration, String lowerName) {
    for (Attribute attribute : declaration.attributes()) {
      if (Ascii.equalsLower(attribute.name().resolved(), lowerName)) {
        return attribute;
      }
    }
    return null;
  }

  void check(Attributed declaration, Target target, Scope scope, Complaints complaints) {
    Set<String> seen = new HashSet<>();
    for (Attribute attribute : declaration.attributes()) {
      String name = attribute.name().resolved();
      ClassReflection type = scope.getReflectionProvider().findClass(name);
      complaints.on(attribute);
      if (type == null) {
        complaints.add("attribute.notFound", "Attribute class " + name + " does not exist.");
      } else if (type.kind() != ClassKind.CLASS || type.attributeFlags() < 0) {
        complaints.add(
            "attribute.notAttribute", Naming.title(type) + " is not an Attribute class.");
      } else {
        complaints.addPlaced(names.check(name, attribute));
        checkUse(name, type, target, !seen.add(type.name()), complaints);
        checkConstruction(attribute, type, scope, complaints);
      }
    }
  }

  private void checkUse(
      String name, ClassReflection type, Target target, boolean repeated, Complaints complaints) {
    if (type.isAbstract()) {
      complaints.add("attribute.abstract", "Attribute class " + name + " is abstract.");
    }
    if ((type.attributeFlags() & target.bits) == 0) {
      complaints.add(
          "attribute.target",
          "Attribute class " + name + " does not have the " + target.noun + " target.");
    }
    if (repeated && (type.attributeFlags() & repeatableBit) == 0) {
      complaints.add(
          "attribute.nonRepeatable",
          "Attribute class "
              + name
              + " is not repeatable but is already present above the "
              + target.noun
              + ".");
    }
    if (reportsDeprecated && type.isDeprecated()) {
      complaints.add("attribute.deprecated", "Attribute class " + name + " is deprecated.");
    }
  }

  private void checkConstruction(
      Attribute attribute, ClassReflection type, Scope scope, Complaints complaints) {
    MethodReflection constructor = type.constructor();
    String name = attribute.name().resolved();
    if (constructor == null) {
      if (!attribute.args().isEmpty()) {
        complaints.add(
            "attribute.noConstructor",
            "Attribute class "
                + name
                + " does not have a constructor and must be instantiated without any parameters.");
      }
      return;
    }
    if (!constructor.isPublic()) {
      complaints.add(
          "attribute.constructorNotPublic",
          "Constructor of attribute class " + name + " is not public.");
    }
    complaints.addPlaced(arguments.checkAttribute(attribute, type, constructor, scope));
  }
}
