package dev.howdah.internal.rules.generics;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.TemplateCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Template;
import java.util.List;

/** The templates that a function or method declares itself. */
final class FunctionTemplatesRule extends GatheringRule<InFunction> {
  private final TemplateCheck templates;

  FunctionTemplatesRule(TemplateCheck templates) {
    super(
        InFunction.class,
        RuleMetadata.level(2).and(TemplateCheck.identifiers("method.shadowTemplate")));
    this.templates = templates;
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Invokable function = declaration.reflection();
    List<Template> own = function == null ? List.of() : function.doc().templates();
    if (function == null || own.isEmpty()) {
      return;
    }
    TemplateCheck.Site site =
        new TemplateCheck.Site(
            "PHPDoc tag @template",
            "for " + Naming.routine(declaration),
            declaration.node(),
            function.docScope());
    templates.check(own, site, complaints);
    if (function instanceof MethodReflection method) {
      TemplateCheck.checkShadowing(
          own, site, method.declaringClass(), "method.shadowTemplate", complaints);
    }
  }
}
