package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Type;

/** {@code @mixin} names a class. */
final class MixinTagCheck implements ClassDocCheck {
  private static final String TAG = "PHPDoc tag @mixin";

  private final TagTypeCheck types;

  MixinTagCheck(TagTypeCheck types) {
    this.types = types;
  }

  @Override
  public RuleMetadata metadata() {
    return TagTypeCheck.metadata(2, "mixin", "mixin.nonObject");
  }

  @Override
  public String marker() {
    return "mixin";
  }

  @Override
  public void checkDefinition(ClassDoc doc, Complaints complaints) {
    for (Type type : doc.doc().mixinTypes()) {
      MissingTypeCheck.Gaps gaps = types.gaps(type);
      if (!type.canCallMethods().and(type.canAccessProperties()).yes()) {
        complaints.add(
            "mixin.nonObject", TAG + " contains non-object type " + Naming.type(type) + ".");
      } else if (gaps != null) {
        gaps.report(doc.title() + " has " + TAG + " with", TAG + " contains", " but", complaints);
      }
    }
  }

  @Override
  public void checkUse(ClassDoc doc, Complaints complaints) {
    for (Type type : doc.doc().mixinTypes()) {
      types.check(type, doc.node(), "mixin", () -> TAG, complaints);
    }
  }
}
