package dev.howdah.types.internal.operator;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.Operators;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** The {@code ===} and {@code <=>} operators. */
public final class Orderings {
  private static final Type ANY_ORDER = Types.intRange(-1, 1);

  private Orderings() {}

  public static Type spaceship(Type left, Type right, int phpVersion) {
    if (left.isNever() || right.isNever()) {
      return Operands.never(left, right);
    }
    List<Type> leftValues = left.getConstantScalarTypes();
    List<Type> rightValues = right.getConstantScalarTypes();
    return Operands.fewPairs(leftValues, rightValues)
        ? Operands.pairwise(leftValues, rightValues, (a, b) -> order(a, b, phpVersion))
        : ANY_ORDER;
  }

  private static Type order(Type left, Type right, int phpVersion) {
    if (Operators.smaller(left, right, phpVersion).isTrue().yes()) {
      return Types.constantInt(-1);
    }
    return Types.constantInt(
        Operators.smallerOrEqual(left, right, phpVersion).isTrue().yes() ? 0 : 1);
  }

  public static Trinary identical(Type left, Type right) {
    if (left.isNever() || right.isNever()) {
      return Trinary.NO;
    }
    Double leftFloat = left.floatValue();
    Double rightFloat = right.floatValue();
    if (leftFloat != null && rightFloat != null) {
      return Trinary.of(leftFloat.doubleValue() == rightFloat.doubleValue());
    }
    List<ArrayShape> leftShapes = left.getConstantArrays();
    List<ArrayShape> rightShapes = right.getConstantArrays();
    if (leftShapes.size() == 1
        && rightShapes.size() == 1
        && isFixed(leftShapes.get(0))
        && isFixed(rightShapes.get(0))) {
      return identicalShapes(leftShapes.get(0), rightShapes.get(0));
    }
    if (left.isSuperTypeOf(right).no() && right.isSuperTypeOf(left).no()) {
      return Trinary.NO;
    }
    if (left.isUnion() || right.isUnion() || !left.isConstantValue().or(left.isEnum()).yes()) {
      return Trinary.MAYBE;
    }
    List<Type> leftValues = left.getFiniteTypes();
    return leftValues.size() == 1 && leftValues.equals(right.getFiniteTypes())
        ? Trinary.YES
        : Trinary.MAYBE;
  }

  private static boolean isFixed(ArrayShape shape) {
    for (int i = 0; i < shape.size(); i++) {
      if (shape.isOptional(i)) {
        return false;
      }
    }
    return true;
  }

  private static Trinary identicalShapes(ArrayShape left, ArrayShape right) {
    Trinary all = Trinary.of(left.size() == right.size());
    for (int i = 0; i < left.size() && !all.no(); i++) {
      all =
          left.key(i).equals(right.key(i))
              ? all.and(identical(left.value(i), right.value(i)))
              : Trinary.NO;
    }
    return all;
  }
}
