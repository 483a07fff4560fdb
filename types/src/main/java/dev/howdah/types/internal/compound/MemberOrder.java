package dev.howdah.types.internal.compound;

import static java.util.Objects.requireNonNull;

import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.base.Accessory;
import dev.howdah.types.internal.base.Literals;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.scalar.BoolType;
import dev.howdah.types.internal.scalar.IntType;
import dev.howdah.types.internal.scalar.NullType;
import dev.howdah.types.internal.scalar.ScalarType;
import java.util.ArrayList;
import java.util.List;

/** The order in which the members of unions and intersections are printed. */
final class MemberOrder {

  private MemberOrder() {}

  /**
   * A binary insertion sort, since the order is not transitive across kinds and the JDK's sort may
   * reject that.
   */
  static <T extends Type> List<T> sorted(List<T> types) {
    List<T> sorted = new ArrayList<>(types.size());
    for (T type : types) {
      int low = 0;
      int high = sorted.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (compare(type, sorted.get(middle)) < 0) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      sorted.add(low, type);
    }
    return sorted;
  }

  private static int rank(Type type) {
    if (type instanceof NullType) {
      return 4;
    }
    if (type instanceof Accessory) {
      return 3;
    }
    return type instanceof ScalarType scalar && scalar.isUnit()
        ? (type instanceof BoolType ? 2 : 0)
        : 1;
  }

  private static int compare(Type a, Type b) {
    if (rank(a) != rank(b)) {
      return rank(a) - rank(b);
    }
    if (rank(a) == 0) {
      return compareConstants(a, b);
    }
    if (a instanceof IntType && b instanceof IntType) {
      return Long.compare(a.intMin(), b.intMin());
    }
    if (a instanceof ShapeType x && b instanceof ShapeType y && (x.size() == 0 || y.size() == 0)) {
      return x.size() - y.size();
    }
    boolean byValue =
        a instanceof Accessory
            || (a instanceof ShapeType && b instanceof ShapeType)
            || (a.asSignature() != null && b.asSignature() != null);
    Style style =
        byValue
            ? Style.VALUE
            : a.isString().and(b.isString()).yes() ? Style.PRECISE : Style.TYPE_ONLY;
    return Literals.compare(style.print(a), style.print(b));
  }

  private static int compareConstants(Type a, Type b) {
    String x = a.stringValue();
    String y = b.stringValue();
    if (x != null || y != null) {
      return x == null ? -1 : y == null ? 1 : Literals.compare(x, y);
    }
    if (a instanceof IntType && b instanceof IntType) {
      return Long.compare(a.intMin(), b.intMin());
    }
    int order =
        Double.compare(
            requireNonNull(a.toFloat().floatValue()) + 0.0,
            requireNonNull(b.toFloat().floatValue()) + 0.0);
    return order != 0 ? order : a instanceof IntType ? -1 : 1;
  }
}
