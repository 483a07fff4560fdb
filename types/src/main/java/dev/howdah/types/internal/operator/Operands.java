package dev.howdah.types.internal.operator;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** What the operators share in their treatment of operands. */
public final class Operands {
  /** Pairs of operands that are computed one by one. */
  static final int PAIR_LIMIT = 128;

  static final Type ANY_NUMBER = Types.benevolent(Types.NUMBER);

  private Operands() {}

  /** The result when an operand is never, which is explicit if that operand is. */
  static Type never(Type left, Type right) {
    return left.isExplicitNever() || right.isExplicitNever() ? Types.EXPLICIT_NEVER : Types.NEVER;
  }

  /** The {@code mixed} of the highest levels, which supports no operation. */
  static boolean isOpaque(Type type) {
    return type.isMixed() && !type.isError() && type.toNumber().isError();
  }

  static boolean fewPairs(List<?> left, List<?> right) {
    long pairs = (long) left.size() * right.size();
    return pairs > 0 && pairs <= PAIR_LIMIT;
  }

  /** The union of the results for each pair; the error type if any pair is invalid. */
  static Type pairwise(List<Type> left, List<Type> right, BinaryOperator<Type> operation) {
    List<Type> results = new ArrayList<>(left.size() * right.size());
    for (Type a : left) {
      for (Type b : right) {
        Type result = operation.apply(a, b);
        if (result.isError()) {
          return result;
        }
        results.add(result);
      }
    }
    return Types.union(results);
  }

  /** Maps the members of a union, keeping its benevolence; the error type if any is invalid. */
  public static Type eachMember(Type type, UnaryOperator<Type> operation) {
    Type result =
        pairwise(type.unionMembers(), List.of(type), (member, unused) -> operation.apply(member));
    return type.isBenevolent() ? Types.benevolent(result) : result;
  }

  /** The integers of a union as one range, and its floats as {@code float}. */
  public static Type hull(Type numbers) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    Type floats = Types.NEVER;
    for (Type member : numbers.unionMembers()) {
      if (member.isInteger().yes()) {
        min = Math.min(min, member.intMin());
        max = Math.max(max, member.intMax());
      } else {
        floats = Types.FLOAT;
      }
    }
    return Types.union(Types.intRange(min, max), floats);
  }

  /** A single integer or a range with at least one bound. */
  public static boolean isBounded(Type type) {
    return !type.isUnion()
        && type.isInteger().yes()
        && (type.intMin() != Long.MIN_VALUE || type.intMax() != Long.MAX_VALUE);
  }

  static boolean is(Type type, long value) {
    Long known = type.intValue();
    return known != null && known == value;
  }
}
