package dev.howdah.internal.rules.missing;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.reflection.Invokable;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each parameter of a function or method has a complete type. */
final class MissingParameterTypeRule extends GatheringRule<InFunction> {
  private final MissingTypeCheck missing;

  MissingParameterTypeRule(MissingTypeCheck missing) {
    super(
        InFunction.class,
        RuleMetadata.level(6, "missingType.parameter").and(MissingTypeCheck.IDENTIFIERS));
    this.missing = missing;
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Invokable function = declaration.reflection();
    if (function == null || declaration.function() instanceof PropertyHook) {
      return;
    }
    List<Parameter> parameters = function.signature().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      complaints.marking(DeclaredSignatures.parameterNode(declaration, i));
      checkType(
          declaration,
          parameter,
          "",
          parameter.isVariadic() ? DeclaredSignatures.writtenType(parameter) : parameter.type(),
          complaints);
      checkType(
          declaration,
          parameter,
          "@param-closure-this PHPDoc tag for ",
          parameter.closureThisType(),
          complaints);
      if (parameter.isByReference()) {
        checkType(
            declaration, parameter, "@param-out PHPDoc tag for ", parameter.outType(), complaints);
      }
    }
  }

  private void checkType(
      InFunction declaration,
      Parameter parameter,
      String tag,
      @Nullable Type type,
      Complaints complaints) {
    if (type == null) {
      return;
    }
    MissingTypeCheck.Gaps gaps = missing.find(type);
    if (gaps != null) {
      gaps.reportWith(subject(declaration, tag, parameter), complaints);
    } else if (DeclaredSignatures.isOmitted(type)) {
      complaints.add(
          "missingType.parameter",
          subject(declaration, tag, parameter) + " with no type specified.");
    }
  }

  private static String subject(InFunction declaration, String tag, Parameter parameter) {
    return Naming.title(declaration) + " has " + tag + "parameter $" + parameter.name();
  }
}
