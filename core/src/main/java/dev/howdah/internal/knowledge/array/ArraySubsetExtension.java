package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that keep some of the items of their first array, under the same keys. */
final class ArraySubsetExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArraySubsetExtension() {
    super(
        "array_unique",
        "array_diff",
        "array_diff_assoc",
        "array_diff_key",
        "array_diff_uassoc",
        "array_diff_ukey",
        "array_udiff",
        "array_udiff_assoc",
        "array_udiff_uassoc",
        "array_intersect",
        "array_intersect_assoc",
        "array_intersect_uassoc",
        "array_intersect_ukey",
        "array_uintersect",
        "array_uintersect_assoc",
        "array_uintersect_uassoc");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    List<Spread> arrays = Spread.from(call, 0);
    if (arrays.isEmpty()) {
      return null;
    }
    Type array = arrays.get(0).type();
    return ArrayResults.general(
        ArrayResults.keys(array),
        ArrayResults.values(array),
        false,
        call.name().equals("array_unique") && ArrayResults.isFilled(array));
  }
}
