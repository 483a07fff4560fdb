package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import org.jspecify.annotations.Nullable;

/** {@code array_fill}, spelled out when it is short. */
final class ArrayFillExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  /** The most items that are spelled out. */
  private static final int ITEM_LIMIT = 100;

  ArrayFillExtension() {
    super("array_fill");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type count = CallArguments.plainType(call, 1);
    Type value = CallArguments.plainType(call, 2);
    if (count == null || value == null) {
      return null;
    }
    Verdict valid = Types.NON_NEGATIVE_INT.isSuperTypeOf(count);
    if (valid.no() && count.isInteger().yes()) {
      return Results.failure(call);
    }
    Long start = call.argumentType(0, Types.INT).intValue();
    Long size = count.intValue();
    if (start != null && size != null && size <= ITEM_LIMIT) {
      boolean jumpsToZero = start < 0 && !TargetVersion.isPhp8(call);
      ShapeBuilder items = ShapeBuilder.empty();
      for (int i = 0; i < size; i++) {
        items.set(Types.constantInt(jumpsToZero && i > 0 ? i - 1 : start + i), value);
      }
      return items.build();
    }
    Type array =
        ArrayResults.general(
            Types.INT,
            value,
            start != null && start == 0,
            Types.POSITIVE_INT.isSuperTypeOf(count).yes());
    return valid.yes() || TargetVersion.isPhp8(call)
        ? array
        : Types.benevolent(Types.union(array, Types.FALSE));
  }
}
