package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class ArrayFillExtension implements DynamicReturnTypeExtension {
  /** The most items that are spelled out. */
  private static final int ITEM_LIMIT = 100;

  @Override
  public List<Callee> callees() {
    return Callee.functions("array_fill");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type count = Operand.typeOf(call, 1);
    Type value = Operand.typeOf(call, 2);
    if (count == null || value == null) {
      return null;
    }
    Verdict valid = Types.NON_NEGATIVE_INT.isSuperTypeOf(count);
    if (valid.no() && count.isInteger().yes()) {
      return ArrayResults.rejected(call, Types.FALSE);
    }
    Long start = call.argumentType(0, Types.INT).intValue();
    Long size = count.intValue();
    if (start != null && size != null && size <= ITEM_LIMIT) {
      boolean jumpsToZero = start < 0 && !call.scope().getPhpVersion().isAtLeast(80000).yes();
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
    return valid.yes() || ArrayResults.throwsOnBadArguments(call)
        ? array
        : Types.benevolent(Types.union(array, Types.FALSE));
  }
}
