package dev.howdah.internal.rules.overriding;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.Visibility;
import java.util.function.Supplier;

/** The findings that overriding methods, properties and constants share. */
final class OverridingWords {
  private OverridingWords() {}

  /** Reports a member that is less visible than the one that it overrides. */
  static void checkVisibility(
      String identifier,
      String noun,
      Visibility own,
      Supplier<String> name,
      Visibility inherited,
      Supplier<String> inheritedName,
      Complaints complaints) {
    if (own.compareTo(inherited) < 0) {
      complaints.fatal(
          identifier,
          Wording.capitalize(own.keyword())
              + " "
              + noun
              + " "
              + name.get()
              + " overriding "
              + inherited.keyword()
              + " "
              + noun
              + " "
              + inheritedName.get()
              + (inherited == Visibility.PUBLIC
                  ? " should also be public."
                  : " should be protected or public."));
    }
  }

  /** Reports a member that is static where the one that it overrides is not, or the reverse. */
  static void reportStatic(
      String noun, boolean isStatic, String name, String inheritedName, Complaints complaints) {
    complaints.fatal(
        noun + (isStatic ? ".static" : ".nonStatic"),
        (isStatic ? "Static " : "Non-static ")
            + noun
            + " "
            + name
            + " overrides "
            + (isStatic ? "non-static " : "static ")
            + noun
            + " "
            + inheritedName
            + ".");
  }

  /** Reports that a final method or property is overridden. */
  static void reportFinal(
      String noun,
      MemberReflection inherited,
      String name,
      String inheritedName,
      Complaints complaints) {
    String title = Wording.capitalize(noun);
    String identifier = noun + ".parent" + title + "Final";
    if (inherited.isFinalByKeyword()) {
      complaints.fatal(
          identifier, title + " " + name + " overrides final " + noun + " " + inheritedName + ".");
    } else {
      complaints.add(
          identifier + "ByPhpDoc",
          title + " " + name + " overrides @final " + noun + " " + inheritedName + ".");
    }
  }

  static Visibility visibility(Modifiers modifiers) {
    return modifiers.isPrivate()
        ? Visibility.PRIVATE
        : modifiers.isProtected() ? Visibility.PROTECTED : Visibility.PUBLIC;
  }
}
