package dev.howdah.types;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a type is made of. These questions are about the type itself, not about its values. Only
 * Howdah implements it.
 */
public interface TypeStructure {
  /** Any form of {@code mixed}: subtracted, the error type and unbounded templates too. */
  boolean isMixed();

  /** {@code mixed} that was written out, as opposed to a missing type. */
  boolean isExplicitMixed();

  /** The result of something invalid; it behaves as {@code mixed}. */
  boolean isError();

  /** Whether it has no values, as in code that cannot be reached. */
  boolean isNever();

  /** {@code never} that was declared, as opposed to inferred. */
  boolean isExplicitNever();

  /** A union, or a template bounded by one. */
  boolean isUnion();

  /** A union that is accepted wherever one of its members is. */
  boolean isBenevolent();

  /** The members of a union or of a template's union bound; otherwise just this type. */
  List<Type> unionMembers();

  /** The members of an intersection; otherwise this type, even for a refined string or array. */
  List<Type> intersectionMembers();

  /** The {@code B} of {@code A~B}; null when nothing is subtracted. */
  @Nullable Type getSubtractedType();

  /** The {@code A} of {@code A~B}; otherwise this type. */
  Type withoutSubtraction();

  /** The template that this type is, if it is one. */
  @Nullable Template asTemplate();

  /** The parts of a conditional type that has not been decided. */
  @Nullable Conditional asConditional();

  /** Whether a template, {@code static}, or a type that is resolved late occurs anywhere within. */
  boolean hasUnresolvedParts();

  /** Rebuilds the type from its mapped direct parts; returns itself when none changes. */
  Type mapParts(UnaryOperator<Type> mapper);

  /** Whether this type, or a part at any depth, passes the test. */
  boolean anyPart(Predicate<Type> test);

  /** Every template within, with the variance of the position where it stands. */
  void forEachTemplate(Variance position, BiConsumer<Template, Variance> action);
}
