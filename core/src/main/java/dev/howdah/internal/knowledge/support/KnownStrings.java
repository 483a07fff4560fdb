package dev.howdah.internal.knowledge.support;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works on each value of a type that consists of constant strings. */
public final class KnownStrings {
  /** The most combinations of constants that are computed one by one. */
  public static final int FOLD_LIMIT = 128;

  private KnownStrings() {}

  /** The union of the results; null if the values are unknown or a result is null. */
  public static @Nullable Type map(Type strings, Function<String, @Nullable Type> result) {
    List<Type> results = new ArrayList<>();
    for (String value : strings.getConstantStrings()) {
      Type type = result.apply(value);
      if (type == null) {
        return null;
      }
      results.add(type);
    }
    return results.isEmpty() ? null : Types.union(results);
  }

  /** Whether the test passes for all, some or none of the values; maybe when they are unknown. */
  public static Trinary test(Type strings, Predicate<String> test) {
    Trinary answer = null;
    for (String value : strings.getConstantStrings()) {
      Trinary passes = Trinary.of(test.test(value));
      answer = answer == null ? passes : answer.agree(passes);
    }
    return answer == null ? Trinary.MAYBE : answer;
  }

  /** Whether the values are known and each passes the test. */
  public static boolean allMatch(Type strings, Predicate<String> test) {
    return test(strings, test).yes();
  }
}
