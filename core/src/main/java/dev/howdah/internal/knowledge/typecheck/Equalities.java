package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.Comparison;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a comparison as a test for equality. */
final class Equalities {
  private Equalities() {}

  /** Whether the two sides are the same in the branch; maybe for an ordering. */
  static Trinary isSame(Comparison comparison) {
    return switch (comparison.operator()) {
      case IDENTICAL, EQUAL -> Trinary.of(comparison.holds());
      case NOT_IDENTICAL, NOT_EQUAL -> Trinary.of(!comparison.holds());
      default -> Trinary.MAYBE;
    };
  }

  /**
   * Narrows the argument of a function that names its argument's type.
   *
   * @param mayHave the values that may get a name; null when that is unknown
   * @param mustHave the values that are sure to get it; null when there are none
   */
  static SpecifiedTypes byName(
      Call call,
      Comparison comparison,
      Function<String, @Nullable Type> mayHave,
      Function<String, @Nullable Type> mustHave) {
    Operand subject = Operand.of(call, 0);
    Trinary same = isSame(comparison);
    List<String> names = comparison.otherType().getConstantStrings();
    if (subject == null || same.maybe() || names.isEmpty() || (same.no() && names.size() > 1)) {
      return SpecifiedTypes.NONE;
    }
    List<Type> types = new ArrayList<>();
    for (String name : names) {
      Type type = (same.yes() ? mayHave : mustHave).apply(name);
      if (type == null) {
        return SpecifiedTypes.NONE;
      }
      types.add(type);
    }
    return SpecifiedTypes.NONE.test(subject.expr(), Types.union(types), same.yes());
  }
}
