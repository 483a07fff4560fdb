package dev.howdah.types.internal;

import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.NON_NEGATIVE_INT;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.union;
import static dev.howdah.types.internal.ArrayType.FILLED;
import static dev.howdah.types.internal.ArrayType.SEQUENTIAL;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import java.util.ArrayList;
import java.util.List;

/** PHP's array functions on arrays of unknown keys. */
final class GeneralArrayFunctions {
  private GeneralArrayFunctions() {}

  static Type chunkArray(ArrayType source, Trinary preserveKeys) {
    Type chunk =
        preserveKeys.no()
            ? ArrayType.of(INT, source.getIterableValueType(), FILLED | SEQUENTIAL)
            : ArrayType.of(source.getIterableKeyType(), source.getIterableValueType(), FILLED);
    return ArrayType.of(INT, chunk, (source.flags() & FILLED) | SEQUENTIAL);
  }

  static Type fillKeysArray(ArrayType source, Type filler) {
    Type keys =
        source.getIterableValueType().isInteger().no()
            ? source.getIterableValueType().toStringType()
            : source.getIterableValueType();
    return keys.isError()
        ? ERROR
        : ArrayType.of(
            keys.isConstantScalarValue().yes() ? keys.toArrayKey() : keys,
            filler,
            source.flags() & ~SEQUENTIAL);
  }

  static Type flipArray(ArrayType source) {
    List<HasOffsetType> flipped = List.of();
    for (HasOffsetType known : source.offsets()) {
      Type value = known.valueOr(Types.MIXED);
      if (value.intValue() != null || value.stringValue() != null) {
        flipped = ArrayType.with(flipped, new HasOffsetType(value.toArrayKey(), known.key()));
      }
    }
    return ArrayType.of(
        source.getIterableValueType().toArrayKey(),
        source.getIterableKeyType(),
        source.flags() & ~SEQUENTIAL,
        flipped);
  }

  static Type intersectKeyArray(ArrayType source, Type otherArrays) {
    Verdict keys = otherArrays.getIterableKeyType().isSuperTypeOf(source.getIterableKeyType());
    if (keys.no()) {
      return EMPTY_ARRAY;
    }
    List<HasOffsetType> kept = new ArrayList<>(source.offsets());
    kept.removeIf(known -> !otherArrays.hasOffsetValueType(known.key()).yes());
    return ArrayType.of(
        keys.yes() ? source.keyType() : otherArrays.getIterableKeyType(),
        source.getIterableValueType(),
        source.marked(SEQUENTIAL) && otherArrays.isList().yes() ? SEQUENTIAL : 0,
        kept);
  }

  static Type reverseArray(ArrayType source, Trinary preserveKeys) {
    List<HasOffsetType> kept = new ArrayList<>(source.offsets());
    kept.removeIf(known -> !preserveKeys.yes() && known.key().isInteger().yes());
    return ArrayType.of(
        source.keyType(),
        source.getIterableValueType(),
        preserveKeys.no() ? source.flags() : source.flags() & ~SEQUENTIAL,
        kept);
  }

  static Type searchArray(ArrayType source, Type needle) {
    if (source.getIterableValueType().isSuperTypeOf(needle).no()) {
      return FALSE;
    }
    for (HasOffsetType known : source.offsets()) {
      if (((BaseType) needle).isUnit() && needle.equals(known.value())) {
        return source.getIterableKeyType();
      }
    }
    return union(source.getIterableKeyType(), FALSE);
  }

  static Type sliceArray(ArrayType source, Type offset, Type length, Trinary preserveKeys) {
    if (length.equals(constantInt(0))) {
      return EMPTY_ARRAY;
    }
    boolean fromStart = offset.equals(constantInt(0));
    boolean filled =
        source.marked(FILLED)
            && fromStart
            && (source.marked(SEQUENTIAL) ? union(Types.POSITIVE_INT, Types.NULL) : Types.NULL)
                .isSuperTypeOf(length)
                .yes();
    boolean sequential =
        preserveKeys.no()
            ? source.keyType().isInteger().yes()
            : source.marked(SEQUENTIAL) && fromStart;
    return ArrayType.of(
        source.keyType(),
        source.getIterableValueType(),
        (filled ? FILLED : 0) | (sequential ? SEQUENTIAL : 0));
  }

  static Type spliceArray(ArrayType source, Type offset, Type length, Type replacement) {
    Type inserted = replacement.toArray();
    boolean insertsNothing = inserted.isIterableAtLeastOnce().no();
    if (insertsNothing && offset.equals(constantInt(0)) && length.isNull().yes()) {
      return EMPTY_ARRAY;
    }
    Type renumbered =
        source.keyType().isMixed()
            ? source.keyType()
            : union(
                Identity.map(
                    source.keyType().unionMembers(),
                    member ->
                        member.isInteger().yes() && !member.equals(INT)
                            ? NON_NEGATIVE_INT
                            : member));
    boolean filled =
        inserted.isIterableAtLeastOnce().yes()
            || (source.marked(FILLED) && length.equals(constantInt(0)));
    return ArrayType.of(
        insertsNothing ? renumbered : union(renumbered, NON_NEGATIVE_INT),
        union(source.getIterableValueType(), inserted.getIterableValueType()),
        (filled ? FILLED : 0) | (source.flags() & SEQUENTIAL));
  }
}
