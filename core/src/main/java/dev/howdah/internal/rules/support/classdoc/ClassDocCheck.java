package dev.howdah.internal.rules.support.classdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleMetadata;
import java.util.List;

/**
 * Checks one kind of tag in the docblocks of classes. Both halves run on a class; a trait has them
 * apart.
 */
public interface ClassDocCheck {
  RuleMetadata metadata();

  /** Text that a docblock must hold for the check to have anything to do. */
  String marker();

  /** What is wrong whoever uses the declaration. It runs once for a trait. */
  void checkDefinition(ClassDoc doc, Complaints complaints);

  /**
   * What depends on the meaning of {@code self} and of templates. It runs for each user of a trait.
   */
  default void checkUse(ClassDoc doc, Complaints complaints) {}

  /** The rules that apply the check. */
  static List<Rule<?>> rules(ClassDocCheck check) {
    return List.of(
        new ClassDocRules.OnClass(check),
        new ClassDocRules.OnTrait(check),
        new ClassDocRules.OnUsedTrait(check));
  }
}
