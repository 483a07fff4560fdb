package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions that read, build and change arrays. */
public final class ArrayExtensions {
  private ArrayExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new ArrayMapExtension(),
        new ArrayFilterExtension(),
        new ArrayWalkExtension(),
        new ArrayReduceExtension(),
        new ArrayMergeExtension(),
        new ArrayRearrangingExtension(),
        new ArraySubsetExtension(),
        new ArrayColumnExtension(),
        new ArrayCombineExtension(),
        new ArrayFillExtension(),
        new ArrayPadExtension(),
        new ArrayTotalExtension(),
        new ArrayRandExtension(),
        new ArrayKeyCaseExtension(),
        new ArrayCountValuesExtension(),
        new ArrayItemExtension(),
        new ArraySearchExtension(),
        new ArrayMutationExtension(),
        new RangeExtension(),
        new ScopeVariablesExtension(),
        new IteratorFunctionsExtension());
  }
}
