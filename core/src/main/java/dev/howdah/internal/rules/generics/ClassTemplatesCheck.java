package dev.howdah.internal.rules.generics;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.internal.rules.support.declared.TemplateCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Template;
import java.util.List;

/** The templates of a class and of its {@code @method} tags. */
final class ClassTemplatesCheck implements ClassDocCheck {
  private final TemplateCheck templates;

  ClassTemplatesCheck(TemplateCheck templates) {
    this.templates = templates;
  }

  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(2)
        .and(TemplateCheck.identifiers("enum.generic", "methodTag.shadowTemplate"));
  }

  @Override
  public String marker() {
    return "@";
  }

  @Override
  public void checkDefinition(ClassDoc doc, Complaints complaints) {
    ClassReflection type = doc.type();
    List<Template> own = doc.doc().templates();
    if (!own.isEmpty() && type.isEnum()) {
      complaints.add(
          "enum.generic",
          doc.title()
              + " has PHPDoc @template tag"
              + (own.size() == 1 ? "" : "s")
              + " but enums cannot be generic.");
    } else if (!own.isEmpty()) {
      templates.check(
          own,
          new TemplateCheck.Site(
              "PHPDoc tag @template",
              "for " + Naming.classSubject(type),
              doc.node(),
              type.docScope()),
          complaints);
    }
    doc.doc()
        .methodSignatures()
        .forEach(
            (name, signature) -> {
              if (!signature.templates().isEmpty()) {
                TemplateCheck.Site site =
                    new TemplateCheck.Site(
                        "PHPDoc tag @method template",
                        "for method " + type.displayName() + "::" + name + "()",
                        doc.node(),
                        type.docScope());
                templates.check(signature.templates(), site, complaints);
                TemplateCheck.checkShadowing(
                    signature.templates(), site, type, "methodTag.shadowTemplate", complaints);
              }
            });
  }
}
