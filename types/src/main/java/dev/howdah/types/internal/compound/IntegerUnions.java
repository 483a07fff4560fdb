package dev.howdah.types.internal.compound;

import static dev.howdah.types.Types.intRange;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.base.Limits;
import dev.howdah.types.internal.scalar.IntType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Unites integers. A range swallows what touches it, while constants that only touch each other
 * stay apart.
 */
final class IntegerUnions {
  private IntegerUnions() {}

  static List<Type> of(List<Type> integers) {
    integers.sort(Comparator.comparingLong(Type::intMin));
    List<Type> united = new ArrayList<>(integers.size());
    for (Type next : integers) {
      Type current = next;
      while (!united.isEmpty() && joins(united.get(united.size() - 1), current)) {
        Type last = united.remove(united.size() - 1);
        current =
            last.intMax() >= current.intMax() ? last : intRange(last.intMin(), current.intMax());
      }
      united.add(current);
    }
    return united.size() > Limits.UNION_CONSTANTS
        ? List.of(intRange(united.get(0).intMin(), united.get(united.size() - 1).intMax()))
        : united;
  }

  /** What is left of a range without the integers among some types. */
  static Type gaps(Type range, List<Type> types) {
    List<Type> cuts = new ArrayList<>(types);
    cuts.removeIf(
        type ->
            !(type instanceof IntType)
                || type.intMax() < range.intMin()
                || type.intMin() > range.intMax());
    cuts.sort(Comparator.comparingLong(Type::intMin));
    List<Type> left = new ArrayList<>();
    long start = range.intMin();
    for (Type cut : cuts) {
      if (cut.intMin() > start) {
        left.add(intRange(start, cut.intMin() - 1));
      }
      if (cut.intMax() >= range.intMax()) {
        return Types.union(left);
      }
      start = Math.max(start, cut.intMax() + 1);
    }
    left.add(intRange(start, range.intMax()));
    return Types.union(left);
  }

  private static boolean joins(Type lower, Type upper) {
    if (lower.intMax() >= upper.intMin()) {
      return true;
    }
    return lower.intMax() + 1 == upper.intMin()
        && (lower.intMin() < lower.intMax() || upper.intMin() < upper.intMax());
  }
}
