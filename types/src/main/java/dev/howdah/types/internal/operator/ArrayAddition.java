package dev.howdah.types.internal.operator;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code +} operator where arrays may take part. */
public final class ArrayAddition {
  private static final Type ADDABLE = Types.union(Types.SCALAR, Types.ARRAY);

  private ArrayAddition() {}

  /** The result, or null when the operands are to be added as numbers. */
  public static @Nullable Type of(Type left, Type right) {
    Trinary leftIsArray = left.isArray();
    Trinary rightIsArray = right.isArray();
    if (leftIsArray.and(rightIsArray).no()) {
      return leftIsArray.or(rightIsArray).yes() ? Types.ERROR : null;
    }
    if (leftIsArray.and(rightIsArray).yes()) {
      return Operands.fewPairs(left.getConstantArrays(), right.getConstantArrays())
          ? shapes(left, right)
          : arrays(left, right);
    }
    if (leftIsArray.or(rightIsArray).yes()) {
      return eitherFilled(left, right) ? Types.NON_EMPTY_ARRAY : Types.ARRAY;
    }
    if (left.isMixed() && right.isMixed()) {
      return Types.benevolent(Types.union(Types.NUMBER, Types.ARRAY));
    }
    boolean leftAddable = ADDABLE.isSuperTypeOf(left).yes();
    boolean rightAddable = ADDABLE.isSuperTypeOf(right).yes();
    if (leftAddable && rightAddable) {
      return Types.union(left, right);
    }
    return leftAddable && right.isMixed() ? left : rightAddable && left.isMixed() ? right : null;
  }

  private static boolean eitherFilled(Type left, Type right) {
    return left.isIterableAtLeastOnce().or(right.isIterableAtLeastOnce()).yes();
  }

  private static Type shapes(Type left, Type right) {
    List<Type> sums = new ArrayList<>();
    for (ArrayShape first : left.getConstantArrays()) {
      for (ArrayShape second : right.getConstantArrays()) {
        sums.add(overlay(first, second));
      }
    }
    return Types.union(sums);
  }

  /** The right operand's keys come first, which is the order in which PHPStan prints them. */
  private static Type overlay(ArrayShape left, ArrayShape right) {
    ShapeBuilder sum = ShapeBuilder.from(right);
    for (int i = 0; i < left.size(); i++) {
      sum.set(left.key(i), left.value(i), left.isOptional(i));
    }
    return sum.build();
  }

  private static Type arrays(Type left, Type right) {
    Type value = Types.union(left.getIterableValueType(), right.getIterableValueType());
    Type sum =
        left.isList().and(right.isList()).yes()
            ? Types.list(value)
            : Types.array(
                Types.union(left.getIterableKeyType(), right.getIterableKeyType()), value);
    for (Type key : left.getKnownOffsets()) {
      sum = Types.intersect(sum, Types.hasOffsetValue(key, left.getOffsetValueType(key)));
    }
    return eitherFilled(left, right) ? Types.nonEmpty(sum) : sum;
  }
}
