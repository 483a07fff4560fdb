package dev.howdah.internal.knowledge.math;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Bounds;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.php.ast.Arg;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Operators;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code min} and {@code max} give those of their operands that can win. */
final class ExtremumExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ExtremumExtension() {
    super("min", "max");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.argumentCount() == 0) {
      return null;
    }
    if (call.hasUnpackedArgument()) {
      return ofUnpacked(call);
    }
    List<Type> candidates = new ArrayList<>();
    for (int i = 0; i < call.argumentCount(); i++) {
      candidates.add(CallArguments.type(call, i));
    }
    Type first = candidates.get(0);
    if (candidates.size() == 1) {
      return first.isArray().yes()
          ? ofArray(call, first)
          : first.isArray().no() ? Types.ERROR : null;
    }
    return candidates.size() == 2 && first.isArray().or(candidates.get(1).isArray()).no()
        ? ofPair(call, first, candidates.get(1))
        : among(call, candidates);
  }

  private static @Nullable Type ofUnpacked(Call call) {
    List<Type> candidates = new ArrayList<>();
    for (Arg arg : call.node().args()) {
      Type type = call.scope().getType(arg.value());
      if (arg.unpack()
          && call.node().args().size() == 1
          && type.isConstantArray().yes()
          && Bounds.isAtLeast(type.getArraySize(), 2)) {
        return ofArray(call, type);
      }
      candidates.add(arg.unpack() ? type.getIterableValueType() : type);
    }
    return Types.union(candidates);
  }

  private static Type ofArray(Call call, Type array) {
    List<Type> results = new ArrayList<>();
    for (Type member : array.unionMembers()) {
      List<ArrayShape> shapes = member.getConstantArrays();
      if (shapes.size() == 1 && member.getArraySize().intValue() != null) {
        List<Type> items = new ArrayList<>();
        for (int i = 0; i < shapes.get(0).size(); i++) {
          items.add(shapes.get(0).value(i));
        }
        results.add(items.isEmpty() ? Types.NEVER : among(call, items));
      } else {
        results.add(member.getIterableValueType());
      }
    }
    results.add(array.isIterableAtLeastOnce().yes() ? Types.NEVER : Results.failure(call));
    Type result = Types.union(results);
    return result.isNever() ? Types.ERROR : result;
  }

  /** Each operand is the result only for those of its values that win the comparison. */
  private static Type ofPair(Call call, Type first, Type second) {
    int version = TargetVersion.of(call);
    boolean least = call.name().equals("min");
    Trinary secondWins =
        least
            ? Operators.smaller(second, first, version).isTrue()
            : Operators.smaller(first, second, version).isTrue();
    if (!secondWins.maybe()) {
      return secondWins.yes() ? second : first;
    }
    if (!first.isInteger().or(second.isInteger()).yes() || first.isMixed() || second.isMixed()) {
      return Types.union(first, second);
    }
    return Types.union(
        Types.intersect(first, least ? Operators.valuesUpTo(second) : Operators.valuesFrom(second)),
        Types.intersect(second, least ? Operators.valuesUpTo(first) : Operators.valuesFrom(first)));
  }

  private static Type among(Call call, List<Type> candidates) {
    Type best = candidates.get(0);
    for (Type candidate : candidates.subList(1, candidates.size())) {
      Trinary wins =
          call.name().equals("min")
              ? isSmaller(call, candidate, best)
              : isSmaller(call, best, candidate);
      if (wins.maybe()) {
        return Types.union(candidates);
      }
      best = wins.yes() ? candidate : best;
    }
    return best;
  }

  /** Arrays are greater than scalars, and are ordered by size and then item by item. */
  private static Trinary isSmaller(Call call, Type left, Type right) {
    if (left.isUnion()
        || right.isUnion()
        || !left.isConstantValue().and(right.isConstantValue()).yes()) {
      return Trinary.MAYBE;
    }
    if (left.isArray().and(right.isArray()).no()) {
      return Operators.smaller(left, right, TargetVersion.of(call)).isTrue();
    }
    Trinary shorter =
        Operators.smaller(left.getArraySize(), right.getArraySize(), TargetVersion.of(call))
            .isTrue();
    if (shorter.maybe() || !left.getArraySize().equals(right.getArraySize())) {
      return shorter;
    }
    ArrayShape items = left.getConstantArrays().get(0);
    for (int i = 0; i < items.size(); i++) {
      Type other = right.getOffsetValueType(items.key(i));
      if (!other.equals(items.value(i))) {
        return isSmaller(call, items.value(i), other);
      }
    }
    return Trinary.NO;
  }
}
