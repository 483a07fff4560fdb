package dev.howdah.internal.rules.phpdoc;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;
import dev.howdah.types.Assertion;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An assertion is about something that exists, and can narrow it. */
final class AssertTagRule extends GatheringRule<InFunction> {
  private final TagTypeCheck types;

  AssertTagRule(TagTypeCheck types) {
    super(
        InFunction.class,
        TagTypeCheck.metadata(
            2,
            "assert",
            "parameter.notFound",
            "assert.unknownExpr",
            "assert.impossibleType",
            "assert.alreadyNarrowedType"));
    this.types = types;
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Invokable function = declaration.reflection();
    ResolvedDoc doc = TagTypeCheck.ownDoc(declaration, scope, "-assert");
    if (function == null || doc == null) {
      return;
    }
    for (Assertion assertion : doc.assertions()) {
      Type holder = parameterType(function, assertion.parameter());
      Type subject = holder == null ? null : subjectType(holder, assertion, scope);
      Supplier<String> place =
          () -> "PHPDoc tag " + tagName(assertion) + " for " + describe(assertion);
      if (holder == null) {
        complaints.add(
            "parameter.notFound",
            "Assert references unknown parameter $" + assertion.parameter() + ".");
      } else if (subject == null) {
        complaints.add(
            "assert.unknownExpr", "Assert references unknown " + describe(assertion) + ".");
      } else if (!TagTypeCheck.reportsUnresolvable(assertion.type(), "assert", place, complaints)) {
        checkNarrowing(assertion, subject, complaints);
        types.check(assertion.type(), declaration.node(), "assert", place, complaints);
        MissingTypeCheck.Gaps gaps = types.gaps(assertion.type());
        if (gaps != null) {
          gaps.reportInTag(place.get(), complaints);
        }
      }
    }
  }

  private static @Nullable Type parameterType(Invokable function, String name) {
    if (name.equals("this")) {
      return function instanceof MethodReflection method && !method.isStatic()
          ? method.declaringClass().thisType().withoutStatic()
          : null;
    }
    List<Parameter> parameters = function.signature().parameters();
    int index = DeclaredSignatures.indexOf(parameters, name);
    return index < 0 ? null : parameters.get(index).type();
  }

  /**
   * A method's result can differ from call to call, so any assertion about it may tell something.
   */
  private static @Nullable Type subjectType(Type holder, Assertion assertion, Scope scope) {
    String name = assertion.property();
    if (name == null) {
      return assertion.method() == null ? holder : Types.MIXED;
    }
    PropertyReflection property = scope.findProperty(holder, name);
    return property == null ? null : property.readableType();
  }

  private static void checkNarrowing(Assertion assertion, Type subject, Complaints complaints) {
    Verdict holds = assertion.type().isSuperTypeOf(subject);
    if (holds.maybe()) {
      return;
    }
    String claim =
        "Asserted "
            + (assertion.isNegated() ? "negated " : "")
            + "type "
            + assertion.type().describe(Verbosity.PRECISE)
            + " for "
            + describe(assertion)
            + " with type "
            + subject.describe(Verbosity.PRECISE);
    if (holds.yes() == assertion.isNegated()) {
      complaints.add("assert.impossibleType", claim + " can never happen.");
    } else {
      complaints.add("assert.alreadyNarrowedType", claim + " does not narrow down the type.");
    }
  }

  private static String describe(Assertion assertion) {
    String member =
        assertion.property() != null
            ? "->" + assertion.property()
            : assertion.method() != null ? "->" + assertion.method() + "()" : "";
    return "$" + assertion.parameter() + member;
  }

  private static String tagName(Assertion assertion) {
    return switch (assertion.when()) {
      case ALWAYS -> "@phpstan-assert";
      case IF_TRUE -> "@phpstan-assert-if-true";
      case IF_FALSE -> "@phpstan-assert-if-false";
    };
  }
}
