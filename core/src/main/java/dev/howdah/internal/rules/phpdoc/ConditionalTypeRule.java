package dev.howdah.internal.rules.phpdoc;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.phpdoc.ast.ConditionalTypeNode;
import dev.howdah.phpdoc.ast.ParameterConditionalTypeNode;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;
import dev.howdah.types.Conditional;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The condition of a conditional type is about a parameter or a template, and can go either way.
 */
final class ConditionalTypeRule extends GatheringRule<InFunction> {
  ConditionalTypeRule() {
    super(
        InFunction.class,
        2,
        "parameter.notFound",
        "conditionalType.subjectNotFound",
        "conditionalType.alwaysTrue",
        "conditionalType.alwaysFalse");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Invokable function = declaration.reflection();
    if (function == null) {
      return;
    }
    Signature signature = function.signature();
    for (Parameter parameter : signature.parameters()) {
      checkWithin(parameter.type(), signature, complaints);
      checkWithin(parameter.outType(), signature, complaints);
      checkWithin(parameter.closureThisType(), signature, complaints);
    }
    checkWithin(signature.returnType(), signature, complaints);
    ResolvedDoc doc = TagTypeCheck.ownDoc(declaration, scope, " is ");
    if (doc != null) {
      doc.syntax().returnTags().forEach(tag -> checkSubjects(tag.type(), doc, complaints));
    }
  }

  private static void checkWithin(@Nullable Type type, Signature signature, Complaints complaints) {
    if (type == null || !type.hasUnresolvedParts()) {
      return;
    }
    TypeParts.forEach(
        type,
        part -> {
          Conditional conditional = part.asConditional();
          if (conditional != null) {
            checkCondition(conditional, signature, complaints);
          }
        });
  }

  private static void checkCondition(
      Conditional conditional, Signature signature, Complaints complaints) {
    String name = conditional.parameterName();
    int index = name == null ? -1 : DeclaredSignatures.indexOf(signature.parameters(), name);
    if (name != null && index < 0) {
      complaints.add(
          "parameter.notFound",
          "Conditional return type references unknown parameter $" + name + ".");
      return;
    }
    Type subject = name == null ? conditional.subject() : signature.parameters().get(index).type();
    Verdict holds =
        subject.isStatic() ? Verdict.MAYBE : conditional.target().isSuperTypeOf(subject);
    if (!holds.maybe()) {
      boolean outcome = holds.yes() != conditional.isNegated();
      Verbosity verbosity = Verbosity.recommended(subject, conditional.target());
      complaints.add(
          outcome ? "conditionalType.alwaysTrue" : "conditionalType.alwaysFalse",
          "Condition \""
              + subject.describe(verbosity)
              + (conditional.isNegated() ? " is not " : " is ")
              + conditional.target().describe(verbosity)
              + "\" in conditional return type is always "
              + outcome
              + ".");
    }
  }

  /** A condition on a fixed type is decided as it is read, so only the syntax still shows it. */
  private static void checkSubjects(TypeNode node, ResolvedDoc doc, Complaints complaints) {
    if (node instanceof ConditionalTypeNode conditional) {
      Type subject = doc.resolve(conditional.subjectType());
      if (!subject.hasUnresolvedParts()) {
        complaints.add(
            "conditionalType.subjectNotFound",
            "Conditional return type uses subject type "
                + Naming.type(subject)
                + " which is not part of PHPDoc @template tags.");
      }
      checkSubjects(conditional.ifType(), doc, complaints);
      checkSubjects(conditional.elseType(), doc, complaints);
    } else if (node instanceof ParameterConditionalTypeNode conditional) {
      checkSubjects(conditional.ifType(), doc, complaints);
      checkSubjects(conditional.elseType(), doc, complaints);
    }
  }
}
