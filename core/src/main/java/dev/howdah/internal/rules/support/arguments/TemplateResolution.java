package dev.howdah.internal.rules.support.arguments;

import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reports a call whose arguments leave its result without a meaningful type. */
final class TemplateResolution {
  private TemplateResolution() {}

  static void check(Call call, CallSubject subject, List<RuleError> errors) {
    Signature declared = call.declaredSignature();
    if (subject.kind().constructs() || !declared.returnType().hasUnresolvedParts()) {
      return;
    }
    for (Template template : declared.templates()) {
      if (template.defaultType() == null
          && !ArgumentCheck.isBuiltin(call)
          && call.inferredTemplates().get(template.name()) == null
          && occursInParameter(template, declared)
          && occursIn(template, decide(declared.returnType(), call))) {
        errors.add(
            RuleErrorBuilder.message(
                    "Unable to resolve the template type "
                        + template.name()
                        + " in "
                        + subject.templateSite())
                .identifier("argument.templateType")
                .tip("No argument's type says what " + template.name() + " stands for.")
                .build());
      }
    }
    if (becameUnresolvable(declared.returnType(), call.signature().returnType())
        && !hasEmptyTemplate(call)) {
      errors.add(
          RuleError.of(
              subject.kind().identifier("unresolvableReturnType"),
              "Return type of " + subject.callTo() + " contains unresolvable type."));
    }
  }

  /**
   * A parameter's type as messages give it: the templates of an instantiated class or of a built-in
   * function stay in sight where nothing binds them.
   */
  static Type shown(Type resolved, Type declared, Call call, CallSubject subject) {
    boolean keepsTemplates =
        subject.kind().constructs()
            || (subject.kind() == CallSubject.Kind.FUNCTION && ArgumentCheck.isBuiltin(call));
    return keepsTemplates && declared.hasUnresolvedParts()
        ? decide(declared, call).resolveLate()
        : resolved;
  }

  /** An empty array leaves its item type {@code never}, and that is no contradiction. */
  static boolean hasEmptyTemplate(Call call) {
    return call.inferredTemplates().asMap().values().stream().anyMatch(TypeParts::isUnresolvable);
  }

  static boolean becameUnresolvable(Type declared, Type resolved) {
    return declared.hasUnresolvedParts()
        && TypeParts.isUnresolvable(resolved)
        && !TypeParts.isUnresolvable(declared);
  }

  /**
   * A declared type with what the arguments bind, and without the conditional branches that they
   * rule out.
   */
  private static Type decide(Type declared, Call call) {
    Map<String, Type> arguments = new HashMap<>();
    List<Parameter> parameters = call.declaredSignature().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Type fallback = parameters.get(i).defaultValue();
      arguments.put(
          parameters.get(i).name(),
          call.argumentType(i, fallback == null ? Types.MIXED : fallback));
    }
    return Substitutions.templates(
        Substitutions.parameters(declared, arguments::get), null, call.inferredTemplates());
  }

  private static boolean occursInParameter(Template template, Signature signature) {
    for (Parameter parameter : signature.parameters()) {
      if (occursIn(template, parameter.type())) {
        return true;
      }
    }
    return false;
  }

  private static boolean occursIn(Template template, Type type) {
    return type.anyPart(
        part -> {
          Template found = part.asTemplate();
          return found != null && !found.isArgument() && found.name().equals(template.name());
        });
  }
}
