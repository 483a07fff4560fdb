package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code range}, spelled out when it is short. */
final class RangeExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final int ITEM_LIMIT = 50;
  private static final int COMBINATION_LIMIT = 16;

  RangeExtension() {
    super("range");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type start = CallArguments.plainType(call, 0);
    Type end = CallArguments.plainType(call, 1);
    if (start == null || end == null) {
      return null;
    }
    Type step = call.argumentType(2, Types.constantInt(1));
    Type exact =
        ofConstants(
            start.getConstantScalarTypes(),
            end.getConstantScalarTypes(),
            step.getConstantScalarTypes());
    return exact != null ? exact : Types.list(item(Types.union(start, end), step));
  }

  private static Type item(Type bounds, Type step) {
    if (bounds.isInteger().yes() && step.isInteger().yes()) {
      return bounds.isUnion() ? Types.INT : bounds;
    }
    if (bounds.isFloat().yes()) {
      return Types.FLOAT;
    }
    if (Types.NUMBER.isSuperTypeOf(bounds).yes() || bounds.isNumericString().yes()) {
      return Types.NUMBER;
    }
    return bounds.isString().yes()
        ? Types.STRING
        : Types.benevolent(Types.union(Types.NUMBER, Types.STRING));
  }

  private static @Nullable Type ofConstants(List<Type> starts, List<Type> ends, List<Type> steps) {
    long combinations = (long) starts.size() * ends.size() * steps.size();
    if (combinations == 0 || combinations > COMBINATION_LIMIT) {
      return null;
    }
    List<Type> results = new ArrayList<>();
    for (Type start : starts) {
      for (Type end : ends) {
        for (Type step : steps) {
          Type result = ofConstants(start, end, step);
          if (result == null) {
            return null;
          }
          results.add(result);
        }
      }
    }
    return Types.union(results);
  }

  private static @Nullable Type ofConstants(Type start, Type end, Type step) {
    Double stride = step.toFloat().floatValue();
    if (stride == null || stride == 0 || !Double.isFinite(stride)) {
      return null;
    }
    if (isLetter(start) && isLetter(end)) {
      return stride % 1 != 0
          ? null
          : whole(firstByte(start), firstByte(end), (long) Math.abs(stride), true);
    }
    Long from = start.toNumber().intValue();
    Long to = end.toNumber().intValue();
    if (from != null && to != null && step.toNumber().isInteger().yes()) {
      return whole(from, to, (long) Math.abs(stride), false);
    }
    Double low = start.toNumber().toFloat().floatValue();
    Double high = end.toNumber().toFloat().floatValue();
    return low == null || high == null ? null : fractional(low, high, Math.abs(stride));
  }

  private static boolean isLetter(Type bound) {
    String text = bound.stringValue();
    return text != null && !text.isEmpty() && !PhpStrings.isNumeric(text);
  }

  private static long firstByte(Type text) {
    return Byte.toUnsignedLong(PhpStrings.toBytes(Objects.requireNonNull(text.stringValue()))[0]);
  }

  private static Type whole(long from, long to, long stride, boolean letters) {
    long steps = Long.divideUnsigned(Math.max(from, to) - Math.min(from, to), stride);
    if (steps < 0 || steps >= ITEM_LIMIT) {
      Type item =
          letters
              ? Types.intersect(Types.LITERAL_STRING, Types.NON_EMPTY_STRING)
              : Types.intRange(Math.min(from, to), Math.max(from, to));
      return Types.nonEmpty(Types.list(item));
    }
    ShapeBuilder items = ShapeBuilder.empty();
    for (long i = 0; i <= steps; i++) {
      long value = from <= to ? from + i * stride : from - i * stride;
      items.set(
          null,
          letters
              ? Types.constantString(PhpStrings.fromBytes(new byte[] {(byte) value}))
              : Types.constantInt(value));
    }
    return items.build();
  }

  private static Type fractional(double from, double to, double stride) {
    double steps = Math.floor(Math.abs(to - from) / stride + 0.5);
    if (!Double.isFinite(steps) || steps >= ITEM_LIMIT) {
      return Types.nonEmpty(Types.list(Types.FLOAT));
    }
    ShapeBuilder items = ShapeBuilder.empty();
    for (int i = 0; i <= steps; i++) {
      double value = from <= to ? from + i * stride : from - i * stride;
      if (from <= to ? value <= to : value >= to) {
        items.set(null, Types.constantFloat(value));
      }
    }
    return items.build();
  }
}
