package dev.howdah.types.internal;

import static dev.howdah.types.Types.union;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.compound.UnionType;
import dev.howdah.types.internal.object.IterableType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides between a native type and the PHPDoc type beside it. */
public final class DeclaredTypes {
  private DeclaredTypes() {}

  public static Type decide(Type nativeType, Type written) {
    if (written.isError() || nativeType.isBenevolent()) {
      return nativeType;
    }
    if (written.isExplicitNever() || BaseType.isOmitted(nativeType)) {
      return written;
    }
    Type documented =
        nativeType.isNull().no() && written instanceof UnionType
            ? Types.removeNull(written)
            : written;
    if (Types.removeNull(nativeType) instanceof IterableType) {
      documented =
          documented instanceof UnionType
              ? documented.mapParts(member -> asIterable(member, Types.ARRAY_KEY))
              : asIterable(documented, null);
    }
    boolean bothCallable = nativeType.isCallable().and(documented.isCallable()).yes();
    boolean refines =
        !documented.isNever() && nativeType.isSuperTypeOf(documented.templatesToBounds()).yes();
    if (!bothCallable && !refines) {
      return nativeType;
    }
    Type result = documented;
    for (Type member :
        nativeType instanceof UnionType ? nativeType.unionMembers() : List.<Type>of()) {
      result = member.isSuperTypeOf(documented).no() ? union(result, member) : result;
    }
    return result;
  }

  /**
   * Beside a native {@code iterable}, {@code Foo[]} only names the items.
   *
   * @param key null for the array's own; PHPStan spells the key out only within a union
   */
  private static Type asIterable(Type type, @Nullable Type key) {
    return type instanceof ArrayType array
            && array.flags() == 0
            && array.keyType() instanceof MixedType
        ? Types.iterable(key != null ? key : array.keyType(), array.getIterableValueType())
        : type;
  }
}
