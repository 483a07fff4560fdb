package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Type;
import java.util.List;

/** {@code @phpstan-sealed} stands on what can have subtypes, and lists classes. */
final class SealedTagCheck implements ClassDocCheck {
  private static final String TAG = "PHPDoc tag @phpstan-sealed";

  private final TaggedClasses classes;

  SealedTagCheck(RuleContext context) {
    classes = new TaggedClasses(context);
  }

  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(
            2, "class.notFound", "sealed.onEnum", "sealed.onTrait", "sealed.nonObject")
        .and(ClassNameCheck.IDENTIFIERS);
  }

  @Override
  public String marker() {
    return "-sealed";
  }

  @Override
  public void checkDefinition(ClassDoc doc, Complaints complaints) {
    List<Type> allowed = doc.doc().sealedTypes();
    if (!allowed.isEmpty() && (doc.type().isEnum() || doc.type().isTrait())) {
      complaints.add(
          "sealed.on" + Wording.capitalize(doc.type().kind().keyword()),
          TAG + " is only valid on class or interface.");
    } else {
      classes.resolve(allowed, TAG, "sealed", doc, complaints);
    }
  }
}
