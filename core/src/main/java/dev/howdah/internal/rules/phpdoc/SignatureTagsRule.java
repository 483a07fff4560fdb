package dev.howdah.internal.rules.phpdoc;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.declared.TemplateCheck;
import dev.howdah.internal.rules.support.declared.TypeArgumentCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Supplier;

/** The parameter and return tags of a function agree with its native signature. */
final class SignatureTagsRule extends GatheringRule<InFunction> {
  private static final String PARAM = "@param";
  private static final String PARAM_OUT = "@param-out";
  private static final String CLOSURE_THIS = "@param-closure-this";

  private final TemplateCheck templates;

  SignatureTagsRule(RuleContext context) {
    super(
        InFunction.class,
        RuleMetadata.level(
                2,
                "parameter.notFound",
                "parameter.unresolvableType",
                "parameter.phpDocType",
                "parameter.notByRef",
                "paramClosureThis.nonClosure",
                "return.unresolvableType",
                "return.phpDocType")
            .and(TemplateCheck.identifiers("callable.shadowTemplate")));
    templates = new TemplateCheck(context);
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    ResolvedDoc doc = TagTypeCheck.ownDoc(declaration, scope, "@");
    if (doc == null) {
      return;
    }
    doc.paramTypes()
        .forEach((name, type) -> checkParameter(declaration, PARAM, name, type, scope, complaints));
    doc.paramOutTypes()
        .forEach(
            (name, type) -> checkParameter(declaration, PARAM_OUT, name, type, scope, complaints));
    doc.paramClosureThisTypes()
        .forEach(
            (name, type) ->
                checkParameter(declaration, CLOSURE_THIS, name, type, scope, complaints));
    Type returned = doc.returnType();
    if (returned != null
        && isSound(
            declaration,
            returned,
            "return",
            () -> "@return",
            complaints.marking(Naming.nameOf(declaration.node())))) {
      TagTypeCheck.checkAgainstNative(
          returned,
          DeclaredSignatures.of(declaration).nativeReturnType(),
          "return",
          () -> "PHPDoc tag @return",
          complaints);
    }
  }

  private void checkParameter(
      InFunction declaration,
      String tag,
      String name,
      Type type,
      Scope scope,
      Complaints complaints) {
    List<Parameter> parameters = DeclaredSignatures.of(declaration).parameters();
    int index = DeclaredSignatures.indexOf(parameters, name);
    if (index < 0) {
      complaints
          .marking(Naming.nameOf(declaration.node()))
          .add(
              "parameter.notFound",
              "PHPDoc tag " + tag + " references unknown parameter: $" + name);
      return;
    }
    Parameter parameter = parameters.get(index);
    Supplier<String> place = () -> tag + " for parameter $" + name;
    complaints.marking(DeclaredSignatures.parameterNode(declaration, index));
    if (isSound(declaration, type, "parameter", place, complaints)) {
      checkAgainstParameter(declaration, tag, type, parameter, scope, complaints);
    }
  }

  private static void checkAgainstParameter(
      InFunction declaration,
      String tag,
      Type type,
      Parameter parameter,
      Scope scope,
      Complaints complaints) {
    String name = parameter.name();
    Type nativeType = parameter.nativeType();
    if (tag.equals(PARAM)) {
      boolean describesAll =
          parameter.isVariadic()
              && type.isArray().yes()
              && nativeType.isArray().no()
              && isTaggedVariadic(declaration, name);
      TagTypeCheck.checkAgainstNative(
          describesAll ? type.getIterableValueType() : type,
          nativeType,
          "parameter",
          () -> "PHPDoc tag @param for parameter $" + name,
          complaints);
    } else if (tag.equals(PARAM_OUT) && !parameter.isByReference()) {
      complaints.add(
          "parameter.notByRef",
          "Parameter $" + name + " for PHPDoc tag @param-out is not passed by reference.");
    } else if (tag.equals(CLOSURE_THIS)
        && scope.getReflectionProvider().objectType("Closure").isSuperTypeOf(nativeType).no()) {
      complaints.add(
          "paramClosureThis.nonClosure",
          "PHPDoc tag "
              + tag
              + " is for parameter $"
              + name
              + " with non-Closure type "
              + Naming.type(nativeType)
              + ".");
    }
  }

  private static boolean isTaggedVariadic(InFunction declaration, String name) {
    return requireNonNull(declaration.reflection()).doc().syntax().paramTags().stream()
        .anyMatch(tag -> tag.isVariadic() && tag.parameterName().equals(name));
  }

  /** Checks the type on its own, and tells whether it means enough to be compared. */
  private boolean isSound(
      InFunction declaration,
      Type type,
      String family,
      Supplier<String> tag,
      Complaints complaints) {
    Supplier<String> place = () -> "PHPDoc tag " + tag.get();
    if (TagTypeCheck.reportsUnresolvable(type, family, place, complaints)) {
      return false;
    }
    TypeArgumentCheck.check(type, place, complaints);
    templates.checkCallables(
        type,
        tag,
        declaration.node(),
        requireNonNull(declaration.reflection()).docScope(),
        complaints);
    return true;
  }
}
