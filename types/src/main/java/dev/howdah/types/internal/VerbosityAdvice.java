package dev.howdah.types.internal;

import dev.howdah.types.ClassInfo;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.Verbosity;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.object.ObjectType;
import dev.howdah.types.internal.scalar.IntType;
import dev.howdah.types.internal.scalar.NullType;
import dev.howdah.types.internal.scalar.ScalarType;
import dev.howdah.types.internal.scalar.StringType;
import org.jspecify.annotations.Nullable;

/** Finds how much of a type a message has to show. */
public final class VerbosityAdvice {
  private VerbosityAdvice() {}

  public static Verbosity recommended(Type accepting, @Nullable Type given) {
    Verbosity level = needed(accepting);
    if (given == null
        || level == Verbosity.PRECISE
        || !accepting.anyPart(VerbosityAdvice::hasInvariantArguments)) {
      return level;
    }
    Verbosity other = needed(given);
    return other.compareTo(level) > 0 ? other : level;
  }

  private static Verbosity needed(Type type) {
    if (type.anyPart(
        part ->
            part instanceof StringType text
                && (text.refinements() & (StringType.LOWERCASE | StringType.UPPERCASE)) != 0)) {
      return Verbosity.PRECISE;
    }
    return type.anyPart(VerbosityAdvice::showsValue) ? Verbosity.VALUE : Verbosity.TYPE_ONLY;
  }

  private static boolean showsValue(Type part) {
    if (part instanceof StringType text) {
      return !text.refinementNames(Style.VALUE).isEmpty();
    }
    if (part instanceof ArrayType array) {
      return (array.flags() & (ArrayType.FILLED | ArrayType.SEQUENTIAL)) != 0;
    }
    if (part instanceof IntType integers) {
      return integers.isUnit() || integers.isRange();
    }
    return part instanceof ShapeType
        || (part instanceof ScalarType scalar && scalar.isUnit() && !(part instanceof NullType))
        || part.isCallable().yes();
  }

  private static boolean hasInvariantArguments(Type part) {
    ClassInfo info =
        part.withoutStatic() instanceof ObjectType object && !object.arguments().isEmpty()
            ? object.info()
            : null;
    return info != null
        && info.templates().stream()
            .anyMatch(template -> template.variance() == Variance.INVARIANT);
  }
}
