package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Chains;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Keywords;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.IncDec;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds narrowings from statements about single expressions, and combines them. */
public final class Narrowings {
  private Narrowings() {}

  public static Narrowing is(Flow flow, Outcome subject, Type type) {
    return about(flow, subject, Narrowing.Effect.INTERSECT, type);
  }

  public static Narrowing isNot(Flow flow, Outcome subject, Type type) {
    return about(flow, subject, Narrowing.Effect.REMOVE, type);
  }

  static Narrowing test(Flow flow, Outcome subject, Type type, boolean positive) {
    return positive ? is(flow, subject, type) : isNot(flow, subject, type);
  }

  static Narrowing truthiness(Flow flow, Outcome subject, boolean truthy) {
    return isNot(flow, subject, truthy ? Types.FALSY : Types.TRUTHY);
  }

  static Narrowing about(Flow flow, Outcome subject, Narrowing.Effect effect, Type type) {
    Expr expr = subject.expr();
    Expr target = assignedTarget(expr);
    if (target != null) {
      if (target instanceof ListExpr) {
        return Narrowing.NONE;
      }
      Narrowing assigned = about(flow, subject.part(target), effect, type);
      return expr instanceof Assign assign && outlives(assign.value(), target, subject)
          ? assigned.and(about(flow, subject.part(assign.value()), effect, type))
          : assigned;
    }
    if (expr instanceof BinaryOp coalesce
        && coalesce.operator() == InfixOperator.COALESCE
        && excludes(effect, type, subject.part(coalesce.right()).type())) {
      Outcome left = subject.part(coalesce.left());
      return IssetNarrowing.isSet(flow, left).and(about(flow, left, effect, type));
    }
    Key key =
        subject.isUnrepeatable() || isFixed(subject, effect, type)
            ? null
            : subject.after().keys().of(expr);
    if (subject.mayShortCircuit() && !excludes(effect, type, Types.NULL)) {
      return key == null
          ? Narrowing.NONE
          : Narrowing.of(Chains.keyOfWhole(key, subject.after()), subject, effect, type);
    }
    Narrowing chain = subject.mayShortCircuit() ? reachesEnd(flow, subject) : Narrowing.NONE;
    return key == null ? chain : chain.and(Narrowing.of(key, subject.unchained(), effect, type));
  }

  /** The place that holds an assignment's value afterwards. */
  static @Nullable Expr assignedTarget(Expr expr) {
    return switch (expr.kind()) {
      case ASSIGN -> ((Assign) expr).target();
      case ASSIGN_REF -> ((AssignRef) expr).target();
      case ASSIGN_OP -> ((AssignOp) expr).target();
      case INC_DEC -> ((IncDec) expr).prefix() ? ((IncDec) expr).target() : null;
      default -> null;
    };
  }

  /** Whether the value means the same after the assignment, unlike in {@code $a = $a->next()}. */
  private static boolean outlives(Expr value, Expr target, Outcome assignment) {
    if (value instanceof Assign) {
      return true;
    }
    Key written = assignment.after().keys().of(target);
    Key read = written != null && written.isVariable() ? assignment.after().keys().of(value) : null;
    return read != null && read.allVariables(variable -> variable != written);
  }

  private static boolean excludes(Narrowing.Effect effect, Type type, Type value) {
    return effect == Narrowing.Effect.REMOVE
        ? type.isSuperTypeOf(value).yes()
        : type.isSuperTypeOf(value).no();
  }

  /** Whether there is nothing to learn about the expression's own value. */
  private static boolean isFixed(Outcome subject, Narrowing.Effect effect, Type type) {
    return switch (subject.expr().kind()) {
      case INT_LITERAL, FLOAT_LITERAL, STRING_LITERAL, MAGIC_CONSTANT, ARRAY_LITERAL, INSTANCEOF ->
          true;
      case CLASS_CONST_FETCH, UNARY_OP -> isOneValue(subject);
      // Where a test of a constant cannot pass, it has no value, and so raises no further alarms.
      case CONST_FETCH ->
          isOneValue(subject)
              && (Keywords.typeOf((ConstFetch) subject.expr()) != null
                  || !excludes(effect, type, subject.type()));
      default -> false;
    };
  }

  private static boolean isOneValue(Outcome subject) {
    return !subject.type().isUnion() && subject.type().isConstantValue().yes();
  }

  /** No {@code ?->} in the chain found null. */
  private static Narrowing reachesEnd(Flow flow, Outcome chain) {
    for (Expr link = chain.expr(); link != null; ) {
      Expr previous = Syntax.previousLink(link);
      if (previous != null && Syntax.isNullsafe(link)) {
        return isNot(flow, chain.part(previous), Types.NULL);
      }
      link = previous;
    }
    return Narrowing.NONE;
  }

  /** What holds when one of two narrowings does; each is read in the state that it arose in. */
  static Narrowing either(Narrowing first, State firstState, Narrowing second, State secondState) {
    List<Narrowing.Entry> common = new ArrayList<>();
    Set<Key> seen = new HashSet<>();
    for (Narrowing.Entry entry : first.entries()) {
      Binding theirs =
          seen.add(entry.key()) ? Refinement.resultFor(entry.key(), second, secondState) : null;
      Binding ours = theirs == null ? null : Refinement.resultFor(entry.key(), first, firstState);
      if (ours != null && theirs != null && ours.certain() && theirs.certain()) {
        common.add(
            new Narrowing.Entry(
                entry.key(),
                entry.subject(),
                Narrowing.Effect.INTERSECT,
                Types.union(ours.type(), theirs.type()),
                Types.union(ours.nativeType(), theirs.nativeType())));
      }
    }
    return common.isEmpty() ? Narrowing.NONE : new Narrowing(common, List.of());
  }

  /** What a narrowing would make of each variable that it concerns. */
  static Map<Key, Binding> variablesAfter(Narrowing narrowing, State state) {
    Map<Key, Binding> results = new LinkedHashMap<>();
    for (Narrowing.Entry entry : narrowing.entries()) {
      if (entry.key().isVariable() && !results.containsKey(entry.key())) {
        Binding result = Refinement.resultFor(entry.key(), narrowing, state);
        if (result != null && result.certain()) {
          results.put(entry.key(), result);
        }
      }
    }
    return results;
  }
}
