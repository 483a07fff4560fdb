package dev.howdah.types.internal;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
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

  Type derive(UnaryOperator<Type> operation);

  /**
   * Like {@link #derive}, for an operation that may leave the value, and so a template, as it is.
   */
  default Type convert(UnaryOperator<Type> operation) {
    return derive(operation);
  }

  /** Like {@link #derive}, for an operation that only arrays have. */
  default Type deriveFromArray(UnaryOperator<Type> operation) {
    return derive(operation);
  }

  <T> List<T> collect(Function<Type, List<T>> question);

  <T> @Nullable T single(Function<Type, @Nullable T> question);
}
