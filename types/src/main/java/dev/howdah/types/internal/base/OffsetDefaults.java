package dev.howdah.types.internal.base;

import static dev.howdah.types.Types.ARRAY;
import static dev.howdah.types.Types.ITERABLE;
import static dev.howdah.types.Types.LIST;
import static dev.howdah.types.Types.MIXED;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Routes the questions about arrays and offsets through {@link Lifting}. */
interface OffsetDefaults extends Lifting {
  @Override
  default Trinary isArray() {
    return is(ARRAY, Type::isArray);
  }

  @Override
  default Trinary isConstantArray() {
    return is(ARRAY, Type::isConstantArray);
  }

  @Override
  default Trinary isList() {
    return is(LIST, Type::isList);
  }

  @Override
  default Trinary isOversizedArray() {
    return is(ARRAY, Type::isOversizedArray);
  }

  @Override
  default Trinary isIterableAtLeastOnce() {
    return is(ITERABLE, Type::isIterableAtLeastOnce);
  }

  @Override
  default Trinary isIterable() {
    return supports(ITERABLE, Type::isIterable);
  }

  @Override
  default Trinary isOffsetAccessible() {
    return supports(MIXED, Type::isOffsetAccessible);
  }

  @Override
  default Trinary isOffsetAccessLegal() {
    return supports(MIXED, Type::isOffsetAccessLegal);
  }

  @Override
  default List<Type> getArrays() {
    return collect(Type::getArrays);
  }

  @Override
  default List<ArrayShape> getConstantArrays() {
    return collect(Type::getConstantArrays);
  }

  @Override
  default Type getArraySize() {
    return derive(Type::getArraySize);
  }

  @Override
  default Type getIterableKeyType() {
    return derive(Type::getIterableKeyType);
  }

  @Override
  default Type getIterableValueType() {
    return derive(Type::getIterableValueType);
  }

  @Override
  default Trinary hasOffsetValueType(Type offset) {
    return supports(MIXED, part -> part.hasOffsetValueType(offset));
  }

  @Override
  default Type getOffsetValueType(Type offset) {
    return derive(part -> part.getOffsetValueType(offset));
  }

  @Override
  default Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues) {
    return convert(part -> part.setOffsetValueType(offset, value, unionValues));
  }

  @Override
  default Type setExistingOffsetValueType(Type offset, Type value) {
    return convert(part -> part.setExistingOffsetValueType(offset, value));
  }

  @Override
  default Type unsetOffset(Type offset) {
    return convert(part -> part.unsetOffset(offset));
  }

  @Override
  default Type mapValues(UnaryOperator<Type> mapper) {
    return convert(part -> part.mapValues(mapper));
  }

  @Override
  default Type getKeysArray() {
    return deriveFromArray(ArrayOperations::getKeysArray);
  }

  @Override
  default Type getValuesArray() {
    return deriveFromArray(ArrayOperations::getValuesArray);
  }

  @Override
  default Type flipArray() {
    return deriveFromArray(ArrayOperations::flipArray);
  }

  @Override
  default Type popArray() {
    return deriveFromArray(ArrayOperations::popArray);
  }

  @Override
  default Type shiftArray() {
    return deriveFromArray(ArrayOperations::shiftArray);
  }

  @Override
  default Type shuffleArray() {
    return deriveFromArray(ArrayOperations::shuffleArray);
  }

  @Override
  default Type reorderArray() {
    return deriveFromArray(ArrayOperations::reorderArray);
  }

  @Override
  default Type chunkArray(Type length, Trinary preserveKeys) {
    return deriveFromArray(part -> part.chunkArray(length, preserveKeys));
  }

  @Override
  default Type fillKeysArray(Type value) {
    return deriveFromArray(part -> part.fillKeysArray(value));
  }

  @Override
  default Type intersectKeyArray(Type otherArrays) {
    return deriveFromArray(part -> part.intersectKeyArray(otherArrays));
  }

  @Override
  default Type reverseArray(Trinary preserveKeys) {
    return deriveFromArray(part -> part.reverseArray(preserveKeys));
  }

  @Override
  default Type searchArray(Type needle) {
    return deriveFromArray(part -> part.searchArray(needle));
  }

  @Override
  default Type sliceArray(Type offset, Type length, Trinary preserveKeys) {
    return deriveFromArray(part -> part.sliceArray(offset, length, preserveKeys));
  }

  @Override
  default Type spliceArray(Type offset, Type length, Type replacement) {
    return deriveFromArray(part -> part.spliceArray(offset, length, replacement));
  }
}
