package dev.howdah.types;

/**
 * A PHP type: immutable, with structural equality. Ask it questions and never test its class, since
 * that misses unions and intersections. Values come from {@link Types}; do not implement it.
 *
 * <p>An operation that makes no sense for a type, such as an offset of an integer, gives {@link
 * Types#ERROR}.
 */
public interface Type
    extends TypeRelations,
        TypeStructure,
        ScalarQuestions,
        OffsetQuestions,
        ArrayOperations,
        ObjectQuestions,
        CallableQuestions,
        TypeConversions {
  /** The type as PHPStan prints it. */
  String describe(Verbosity verbosity);
}
