package dev.howdah.internal.flow.narrowing;

import dev.howdah.extension.Comparison;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Branch;
import dev.howdah.types.Operators;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** Narrowing by a comparison: each side is narrowed by what the other side is. */
public final class ComparisonNarrowing {
  private ComparisonNarrowing() {}

  /** The state in which a case of a {@code switch} or {@code match} has matched, or has not. */
  public static State ofCase(
      Flow flow, InfixOperator operator, Outcome subject, Outcome condition, boolean matches) {
    // In "switch (true)" each case is a condition of its own.
    boolean testsTruth =
        subject.expr() instanceof ConstFetch
            && subject.type().isBoolean().yes()
            && !subject.type().isTrue().maybe()
            && (operator == InfixOperator.EQUAL || condition.type().isBoolean().yes());
    return testsTruth
        ? flow.when(condition, matches == subject.type().isTrue().yes())
        : Refinement.apply(
            flow, of(flow, operator, subject, condition, matches), condition.after());
  }

  static Narrowing of(
      Flow flow, InfixOperator operator, Outcome left, Outcome right, boolean holds) {
    return side(flow, operator, left, right, holds)
        .and(side(flow, mirror(operator), right, left, holds));
  }

  private static Narrowing side(
      Flow flow, InfixOperator operator, Outcome subject, Outcome other, boolean holds) {
    if (isLiteral(subject.expr())) {
      return Narrowing.NONE;
    }
    InfixOperator holding = holds ? operator : negate(operator);
    Constraint constraint = constraint(holding, subject.type(), other.type());
    Narrowing own =
        constraint == null ? byBeingCompared(flow, holding, subject) : constraint.on(flow, subject);
    Outcome source = subject;
    while (source.expr() instanceof Assign assign) {
      source = source.part(assign.value());
    }
    if (source.expr() instanceof ClassConstFetch fetch
        && fetch.classRef() instanceof Expr object
        && isEquality(operator)) {
      boolean same = holding == InfixOperator.IDENTICAL || holding == InfixOperator.EQUAL;
      return own.and(byClassName(flow, fetch, source.part(object), other.type(), same));
    }
    if (Syntax.isPlace(source.expr())) {
      return own;
    }
    Type remaining = constraint == null ? subject.type() : constraint.applyTo(subject.type());
    Narrowing specific =
        CallNarrowing.compared(
            flow, source, new Compared(operator, other.expr(), other.type(), holds, remaining));
    if (specific != null) {
      return own.and(specific);
    }
    if (constraint == null || (source != subject && !(source.expr() instanceof CallLike))) {
      return own;
    }
    return own.and(
        byTruth(
            flow,
            source,
            other.type(),
            remaining.isNever() ? constraint.truth() : remaining.toBoolean().isTrue()));
  }

  /** A variable or an item that has been found equal to something is taken to be there. */
  private static Narrowing byBeingCompared(Flow flow, InfixOperator holding, Outcome subject) {
    boolean mayBeMissing =
        holding == InfixOperator.EQUAL
            && (subject.expr() instanceof Variable || subject.expr() instanceof ArrayDimFetch)
            && !subject.type().isError()
            && Presence.exists(flow, subject).maybe();
    return mayBeMissing ? Narrowings.is(flow, subject, Types.MIXED) : Narrowing.NONE;
  }

  /** A comparison that leaves a value only truthy, or only falsy, reveals what that truth does. */
  private static Narrowing byTruth(Flow flow, Outcome value, Type other, Trinary truth) {
    // A plain extension speaks of truth alone, so it is only asked when a boolean is compared.
    boolean isBoolean = other.isBoolean().yes() || Types.removeNull(value.type()).isBoolean().yes();
    return truth.maybe() || (!isBoolean && CallNarrowing.hasSpecifyingExtension(value.call()))
        ? Narrowing.NONE
        : flow.narrow(value, Branch.of(truth.yes()));
  }

  /** What {@code subject operator other} being true demands of the subject. */
  private static @Nullable Constraint constraint(InfixOperator operator, Type subject, Type type) {
    return switch (operator) {
      case IDENTICAL -> EqualityNarrowing.identical(type, true);
      case NOT_IDENTICAL -> EqualityNarrowing.identical(type, false);
      case EQUAL -> EqualityNarrowing.equal(subject, type, true);
      case NOT_EQUAL -> EqualityNarrowing.equal(subject, type, false);
      case SMALLER -> new Constraint(Operators.valuesBelow(type), true);
      case SMALLER_OR_EQUAL -> new Constraint(Operators.valuesUpTo(type), true);
      case GREATER -> new Constraint(Operators.valuesAbove(type), true);
      default -> new Constraint(Operators.valuesFrom(type), true);
    };
  }

  /** {@code $object::class === Foo::class}. */
  private static Narrowing byClassName(
      Flow flow, ClassConstFetch fetch, Outcome object, Type name, boolean same) {
    String className = name.stringValue();
    if (className == null
        || !(fetch.name() instanceof Identifier constant)
        || !Ascii.equalsLower(constant.name(), "class")) {
      return Narrowing.NONE;
    }
    ClassReflection named = flow.reflection().findClass(className);
    if (named == null || (!same && !named.isFinal())) {
      return Narrowing.NONE;
    }
    Type type = flow.reflection().objectType(className);
    return Narrowings.test(flow, object, same ? Types.exactObject(type) : type, same);
  }

  private static boolean isLiteral(Expr expr) {
    return expr instanceof IntLiteral
        || expr instanceof StringLiteral
        || expr instanceof FloatLiteral;
  }

  private static boolean isEquality(InfixOperator operator) {
    return mirror(operator) == operator;
  }

  private static InfixOperator mirror(InfixOperator operator) {
    return switch (operator) {
      case SMALLER -> InfixOperator.GREATER;
      case SMALLER_OR_EQUAL -> InfixOperator.GREATER_OR_EQUAL;
      case GREATER -> InfixOperator.SMALLER;
      case GREATER_OR_EQUAL -> InfixOperator.SMALLER_OR_EQUAL;
      default -> operator;
    };
  }

  private static InfixOperator negate(InfixOperator operator) {
    return switch (operator) {
      case IDENTICAL -> InfixOperator.NOT_IDENTICAL;
      case NOT_IDENTICAL -> InfixOperator.IDENTICAL;
      case EQUAL -> InfixOperator.NOT_EQUAL;
      case NOT_EQUAL -> InfixOperator.EQUAL;
      case SMALLER -> InfixOperator.GREATER_OR_EQUAL;
      case SMALLER_OR_EQUAL -> InfixOperator.GREATER;
      case GREATER -> InfixOperator.SMALLER_OR_EQUAL;
      default -> InfixOperator.SMALLER;
    };
  }

  private record Compared(
      InfixOperator operator, Expr other, Type otherType, boolean holds, Type resultType)
      implements Comparison {}
}
