package dev.howdah.types.internal.base;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The few combinators that every default answer goes through. A type made of others puts the
 * question to its parts; any other type overrides the questions that concern it, and gives one
 * answer to the rest.
 */
interface Lifting extends Type {
  /** Whether the values are of a kind, which {@code question} asks of a part. */
  Trinary is(Type kind, Function<Type, Trinary> question);

  /** Like {@link #is}, for an ability, where one member of a benevolent union is enough. */
  default Trinary supports(Type kind, Function<Type, Trinary> question) {
    return is(kind, question);
  }

  /** Like {@link #supports}, for what every object can do. */
  default Trinary worksAsObject(Function<Type, Trinary> question) {
    return supports(Types.OBJECT, question);
  }

  /** Like {@link #supports}, for whether a method, property or constant exists. */
  default Trinary offersMember(Function<Type, Trinary> question) {
    return supports(Types.OBJECT, question);
  }

  /** The type that an operation gives. */
  Type derive(UnaryOperator<Type> operation);

  /**
   * Like {@link #derive}, for an operation that may leave the value, and so a template, as it is.
   */
  default Type convert(UnaryOperator<Type> operation) {
    return derive(operation);
  }

  /** Like {@link #derive}, for an operation that only arrays have. */
  default Type deriveFromArray(Function<ArrayOperations, Type> operation) {
    return derive(operation::apply);
  }

  /** The answers of the parts together. */
  <T> List<T> collect(Function<Type, List<T>> question);

  /** An answer that only a type with one meaning can give. */
  <T> @Nullable T single(Function<Type, @Nullable T> question);
}
