package dev.howdah.internal.rules.signatures;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.internal.rules.support.classes.ReferencedClassCheck;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.BuiltinTypeHint;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The classes that a signature names exist. Levels 0 and 1 look at native types only. */
final class SignatureClassesRule extends GatheringRule<InFunction> {
  /** Where a type stands, with the identifiers of its faults there. */
  private enum Place {
    PARAMETER("parameter.trait", "parameter.noParent"),
    RETURN("return.trait", "return.noParent");

    final String ofTrait;
    final String withoutParent;

    Place(String ofTrait, String withoutParent) {
      this.ofTrait = ofTrait;
      this.withoutParent = withoutParent;
    }
  }

  private final ReferencedClassCheck classes;
  private final boolean checksPhpDoc;

  SignatureClassesRule(RuleContext context) {
    super(
        InFunction.class,
        RuleMetadata.level(0, "parameter.noParent", "return.noParent")
            .and(
                ReferencedClassCheck.identifiers(
                    "parameter.trait", "return.trait", "selfOut.trait")));
    classes = new ReferencedClassCheck(context);
    checksPhpDoc = !context.flag("checkThisOnly");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Signature signature = DeclaredSignatures.of(declaration);
    List<Param> params = declaration.function().params();
    for (int i = 0; i < signature.parameters().size(); i++) {
      checkParameter(
          declaration,
          i < params.size() ? params.get(i) : null,
          signature.parameters().get(i),
          scope,
          complaints);
    }
    if (declaration.reflection() instanceof MethodReflection method
        && method.selfOutType() != null) {
      classes.check(
          requireNonNull(method.selfOutType()),
          declaration.node(),
          "selfOut.trait",
          () -> Naming.title(declaration) + " has invalid @phpstan-self-out type",
          complaints.on(declaration.node()));
    }
    checkReturn(declaration, signature, scope, complaints);
  }

  private void checkParameter(
      InFunction declaration,
      @Nullable Param param,
      Parameter parameter,
      Scope scope,
      Complaints complaints) {
    Supplier<String> subject =
        () ->
            "Parameter $"
                + parameter.name()
                + " of "
                + Naming.routine(declaration)
                + " has invalid type";
    Node node = param != null ? param : declaration.node();
    checkHint(
        param == null ? null : param.type(), Place.PARAMETER, subject, scope, complaints.on(node));
    if (checksDocumented(parameter.phpDocType(), declaration)) {
      checkType(parameter.phpDocType(), node, Place.PARAMETER, subject, scope, complaints);
      checkType(parameter.outType(), node, Place.PARAMETER, subject, scope, complaints);
      checkType(parameter.closureThisType(), node, Place.PARAMETER, subject, scope, complaints);
    }
  }

  private void checkReturn(
      InFunction declaration, Signature signature, Scope scope, Complaints complaints) {
    TypeHint hint = declaration.function().returnType();
    Supplier<String> subject = () -> Naming.title(declaration) + " has invalid return type";
    if (hint != null) {
      checkHint(hint, Place.RETURN, subject, scope, complaints.on(hint));
    } else {
      complaints.marking(Naming.nameOf(declaration.node()));
    }
    if (checksDocumented(signature.phpDocReturnType(), declaration)) {
      checkType(
          signature.phpDocReturnType(),
          hint != null ? hint : declaration.node(),
          Place.RETURN,
          subject,
          scope,
          complaints);
    }
  }

  /** A {@code parent} that stands for nothing is wrong at every level. */
  private boolean checksDocumented(Type documented, InFunction declaration) {
    return declaration.reflection() != null
        && (checksPhpDoc
            || (declaration.reflection() instanceof MethodReflection
                && documented.getObjectClassNames().equals(List.of(ClassUse.MISSING_PARENT))));
  }

  private void checkHint(
      @Nullable TypeHint hint,
      Place place,
      Supplier<String> subject,
      Scope scope,
      Complaints complaints) {
    if (hint != null && !(hint instanceof BuiltinTypeHint)) {
      Type type = scope.getReflectionProvider().resolveTypeHint(hint, scope.getClassReflection());
      checkType(type, hint, place, subject, scope, complaints);
    }
  }

  private void checkType(
      @Nullable Type type,
      Node at,
      Place place,
      Supplier<String> subject,
      Scope scope,
      Complaints complaints) {
    if (type == null) {
      return;
    }
    ClassReflection owner = scope.getClassReflection();
    if (owner != null
        && owner.parentHandle() == null
        && type.getReferencedClasses().contains(ClassUse.MISSING_PARENT)) {
      complaints.add(place.withoutParent, subject.get() + " parent.");
    } else {
      classes.check(type, at, place.ofTrait, subject, complaints);
    }
  }
}
