package dev.howdah.internal.flow.state;

import dev.howdah.types.Type;

/**
 * What is remembered about one key.
 *
 * @param certain false when it is set on only some paths
 */
public record Binding(Type type, Type nativeType, boolean certain) {
  public static Binding of(Type type, Type nativeType) {
    return new Binding(type, nativeType, true);
  }

  public Binding withCertainty(boolean value) {
    return value == certain ? this : new Binding(type, nativeType, value);
  }

  public Binding union(Binding other, TypeMemo memo) {
    Type merged = memo.union(type, other.type);
    boolean alike = type == nativeType && other.type == other.nativeType;
    Type mergedNative = alike ? merged : memo.union(nativeType, other.nativeType);
    boolean both = certain && other.certain;
    if (merged == type && mergedNative == nativeType && both == certain) {
      return this;
    }
    return new Binding(merged, mergedNative, both);
  }

  /** Equality that leaves the native type out. */
  boolean matches(Binding other) {
    return certain == other.certain && type.equals(other.type);
  }
}
