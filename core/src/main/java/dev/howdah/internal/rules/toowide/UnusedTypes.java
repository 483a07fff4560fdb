package dev.howdah.internal.rules.toowide;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares a declared type with the values that it really gets. */
final class UnusedTypes {
  private UnusedTypes() {}

  /** The members of a declared union that no actual value has. */
  static List<Type> members(Type declared, Type actual) {
    List<Type> unused = new ArrayList<>(0);
    if (declared.isUnion() && !actual.isNever()) {
      for (Type member : declared.unionMembers()) {
        if (member.isSuperTypeOf(actual).no()) {
          unused.add(member);
        }
      }
    }
    return unused;
  }

  /**
   * The declared array without the unused members of the unions within it; null when there are
   * none.
   */
  static @Nullable Type narrowed(Type declared, Type actual) {
    if (!declared.isArray().yes() || declared.isUnion() || !declared.isSuperTypeOf(actual).yes()) {
      return null;
    }
    Type narrowed = narrow(declared, actual);
    return narrowed.isSuperTypeOf(declared).yes() ? null : narrowed;
  }

  private static Type narrow(Type declared, Type actual) {
    if (declared.isUnion()) {
      List<Type> kept = new ArrayList<>(declared.unionMembers());
      kept.removeAll(members(declared, actual));
      return Types.union(kept);
    }
    if (!declared.isArray().yes()
        || !actual.isArray().yes()
        || actual.isIterableAtLeastOnce().no()) {
      return declared;
    }
    if (!declared.isConstantArray().yes()) {
      return Types.intersect(
          declared,
          Types.array(
              declared.getIterableKeyType(),
              narrow(declared.getIterableValueType(), actual.getIterableValueType())));
    }
    ArrayShape shape = declared.getConstantArrays().get(0);
    Type result = declared;
    for (int i = 0; i < shape.size(); i++) {
      if (!shape.isOptional(i)) {
        result =
            result.setOffsetValueType(
                shape.key(i),
                narrow(shape.value(i), actual.getOffsetValueType(shape.key(i))),
                false);
      }
    }
    return result;
  }

  static String describe(Type type) {
    return type.describe(Verbosity.recommended(type, null));
  }

  static String canBeNarrowed(Type declared, String owner, Type narrowed) {
    Verbosity verbosity = Verbosity.recommended(declared, narrowed);
    return declared.describe(verbosity)
        + " of "
        + owner
        + " can be narrowed to "
        + narrowed.describe(verbosity)
        + ".";
  }
}
