package dev.howdah.types.internal.array;

import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.NON_NEGATIVE_INT;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.union;
import static dev.howdah.types.internal.array.ArrayType.FILLED;
import static dev.howdah.types.internal.array.ArrayType.SEQUENTIAL;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import java.util.ArrayList;
import java.util.List;

/** PHP's array functions on arrays of unknown keys. */
final class GeneralArrayFunctions implements ArrayOperations {
  private final ArrayType source;
  private final Type value;

  GeneralArrayFunctions(ArrayType source) {
    this.source = source;
    value = source.getIterableValueType();
  }

  @Override
  public Type getKeysArray() {
    return ArrayType.of(INT, source.getIterableKeyType(), source.flags() | SEQUENTIAL);
  }

  @Override
  public Type getValuesArray() {
    return source.marked(SEQUENTIAL) ? source : shuffleArray();
  }

  @Override
  public Type shuffleArray() {
    return ArrayType.of(INT, value, source.flags() | SEQUENTIAL);
  }

  @Override
  public Type reorderArray() {
    return ArrayType.of(source.keyType(), value, source.flags() & ~SEQUENTIAL, source.offsets());
  }

  @Override
  public Type popArray() {
    return ArrayType.of(source.keyType(), value, source.flags() & ~FILLED);
  }

  @Override
  public Type shiftArray() {
    return popArray();
  }

  @Override
  public Type chunkArray(Type length, Trinary preserveKeys) {
    Type chunk =
        preserveKeys.no()
            ? ArrayType.of(INT, value, FILLED | SEQUENTIAL)
            : ArrayType.of(source.getIterableKeyType(), value, FILLED);
    return ArrayType.of(INT, chunk, (source.flags() & FILLED) | SEQUENTIAL);
  }

  @Override
  public Type fillKeysArray(Type filler) {
    Type keys = value.isInteger().no() ? value.toStringType() : value;
    return keys.isError()
        ? ERROR
        : ArrayType.of(
            keys.isConstantScalarValue().yes() ? keys.toArrayKey() : keys,
            filler,
            source.flags() & ~SEQUENTIAL);
  }

  @Override
  public Type flipArray() {
    List<HasOffsetType> flipped = List.of();
    for (HasOffsetType known : source.offsets()) {
      Type item = known.valueOr(Types.MIXED);
      if (item.intValue() != null || item.stringValue() != null) {
        flipped = ArrayType.with(flipped, new HasOffsetType(item.toArrayKey(), known.key()));
      }
    }
    return ArrayType.of(
        value.toArrayKey(), source.getIterableKeyType(), source.flags() & ~SEQUENTIAL, flipped);
  }

  @Override
  public Type intersectKeyArray(Type otherArrays) {
    Verdict keys = otherArrays.getIterableKeyType().isSuperTypeOf(source.getIterableKeyType());
    if (keys.no()) {
      return EMPTY_ARRAY;
    }
    List<HasOffsetType> kept = new ArrayList<>(source.offsets());
    kept.removeIf(known -> !otherArrays.hasOffsetValueType(known.key()).yes());
    return ArrayType.of(
        keys.yes() ? source.keyType() : otherArrays.getIterableKeyType(),
        value,
        source.marked(SEQUENTIAL) && otherArrays.isList().yes() ? SEQUENTIAL : 0,
        kept);
  }

  @Override
  public Type reverseArray(Trinary preserveKeys) {
    List<HasOffsetType> kept = new ArrayList<>(source.offsets());
    kept.removeIf(known -> !preserveKeys.yes() && known.key().isInteger().yes());
    return ArrayType.of(
        source.keyType(),
        value,
        preserveKeys.no() ? source.flags() : source.flags() & ~SEQUENTIAL,
        kept);
  }

  @Override
  public Type searchArray(Type needle) {
    if (value.isSuperTypeOf(needle).no()) {
      return FALSE;
    }
    for (HasOffsetType known : source.offsets()) {
      if (((BaseType) needle).isUnit() && needle.equals(known.value())) {
        return source.getIterableKeyType();
      }
    }
    return union(source.getIterableKeyType(), FALSE);
  }

  @Override
  public Type sliceArray(Type offset, Type length, Trinary preserveKeys) {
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
        source.keyType(), value, (filled ? FILLED : 0) | (sequential ? SEQUENTIAL : 0));
  }

  @Override
  public Type spliceArray(Type offset, Type length, Type replacement) {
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
        union(value, inserted.getIterableValueType()),
        (filled ? FILLED : 0) | (source.flags() & SEQUENTIAL));
  }
}
