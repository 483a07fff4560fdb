package dev.howdah.internal.flow.state;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/**
 * The latest results of the type operations that narrowing and merging repeat. Operands are matched
 * by identity, so a hit gives exactly what computing would. It serves one file, since computing
 * also records which classes the file depends on.
 */
public final class TypeMemo {
  private static final int SIZE = 256;

  private enum Operation {
    UNION,
    INTERSECT,
    REMOVE
  }

  private record Entry(Operation operation, Type left, Type right, Type result) {}

  private final @Nullable Entry[] entries = new Entry[SIZE];

  public Type union(Type left, Type right) {
    return left == right ? left : compute(Operation.UNION, left, right);
  }

  public Type intersect(Type left, Type right) {
    return compute(Operation.INTERSECT, left, right);
  }

  public Type remove(Type from, Type what) {
    return compute(Operation.REMOVE, from, what);
  }

  private Type compute(Operation operation, Type left, Type right) {
    int hash = (left.hashCode() * 31 + right.hashCode()) * 31 + operation.hashCode();
    int index = (hash ^ (hash >>> 8) ^ (hash >>> 16)) & (SIZE - 1);
    Entry known = entries[index];
    if (known != null
        && known.left == left
        && known.right == right
        && known.operation == operation) {
      return known.result;
    }
    Type result =
        switch (operation) {
          case UNION -> Types.union(left, right);
          case INTERSECT -> Types.intersect(left, right);
          case REMOVE -> Types.remove(left, right);
        };
    entries[index] = new Entry(operation, left, right, result);
    return result;
  }
}
