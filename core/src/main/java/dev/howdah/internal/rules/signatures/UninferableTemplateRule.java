package dev.howdah.internal.rules.signatures;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import dev.howdah.types.Conditional;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import java.util.LinkedHashSet;
import java.util.Set;

/** Each template of a function or method can be inferred from a call. */
final class UninferableTemplateRule extends GatheringRule<InFunction> {
  UninferableTemplateRule() {
    super(InFunction.class, 0, "method.templateTypeNotInParameter");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Invokable function = declaration.reflection();
    Signature signature = DeclaredSignatures.of(declaration);
    if (function == null || signature.templates().isEmpty()) {
      return;
    }
    Set<String> unused = new LinkedHashSet<>();
    function.doc().templates().forEach(template -> unused.add(template.name()));
    for (Parameter parameter : signature.parameters()) {
      removeTemplates(parameter.type(), unused);
    }
    Conditional conditional = signature.returnType().asConditional();
    if (conditional != null && conditional.parameterName() != null && !conditional.isNegated()) {
      removeTemplates(signature.returnType(), unused);
    }
    for (String name : unused) {
      complaints.add(
          "method.templateTypeNotInParameter",
          "Template type "
              + name
              + " of "
              + Naming.routine(declaration)
              + " is not referenced in a parameter.");
    }
  }

  private static void removeTemplates(Type type, Set<String> names) {
    TypeParts.forEach(
        type,
        part -> {
          Template template = part.asTemplate();
          if (template != null) {
            names.remove(template.name());
          }
        });
  }
}
