package dev.howdah.internal.flow.state;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * What is remembered about one key.
 *
 * @param certain false when it is set on only some paths
 */
public record Binding(Type type, Type nativeType, boolean certain) {
  public static final Binding MIXED = of(Types.MIXED);

  /** A type that owes nothing to PHPDoc. */
  public static Binding of(Type type) {
    return of(type, type);
  }

  public static Binding of(Type type, Type nativeType) {
    return new Binding(type, nativeType, true);
  }

  /** Applies an operation to both types, and only once where they are the same. */
  public Binding map(UnaryOperator<Type> operation) {
    Type mapped = operation.apply(type);
    return of(mapped, nativeType == type ? mapped : operation.apply(nativeType));
  }

  /** As {@link #map}, for an operation on two values. */
  public Binding combine(Binding other, BinaryOperator<Type> operation) {
    Type combined = operation.apply(type, other.type);
    return of(
        combined,
        nativeType == type && other.nativeType == other.type
            ? combined
            : operation.apply(nativeType, other.nativeType));
  }

  public Binding withCertainty(boolean value) {
    return value == certain ? this : new Binding(type, nativeType, value);
  }

  /** Either value; this very binding when the other adds nothing to it. */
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
