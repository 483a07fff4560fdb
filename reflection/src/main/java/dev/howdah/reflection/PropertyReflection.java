package dev.howdah.reflection;

import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** A property. Its name has no {@code $}. */
public interface PropertyReflection extends MemberReflection {
  /** What a read gives: the native and the PHPDoc type combined. */
  Type readableType();

  /** What a write takes, which a set hook or {@code @property-write} can make differ. */
  Type writableType();

  /** Implicit {@code mixed} when there is none. */
  Type nativeType();

  boolean hasNativeType();

  /**
   * From its own or an inherited tag, or the constructor's for a promoted one; null without any.
   */
  @Nullable Type phpDocType();

  /** False when there is only a set hook or a {@code @property-write}. */
  boolean isReadable();

  /**
   * False when there is only a get hook or a {@code @property-read}; {@link #isReadOnly} is a
   * separate question.
   */
  boolean isWritable();

  /** As {@code private(set)} and its kin, or {@code readonly}, narrow the visibility. */
  Visibility writeVisibility();

  /** Like {@link #isAccessibleFrom}, by {@link #writeVisibility}. */
  boolean isWritableFrom(@Nullable ClassReflection caller);

  /** By its own keyword or that of its class. */
  boolean isReadOnly();

  /** By {@code @readonly}, or by {@code @immutable} on the class. */
  boolean isReadOnlyByPhpDoc();

  /** Whether a tag lets its own class write it although it is {@code @readonly}. */
  boolean allowsPrivateMutation();

  /** Whether a parameter of the constructor declares it. */
  boolean isPromoted();

  boolean isAbstract();

  /** Whether one is written; that of a promoted parameter does not count. */
  boolean hasDefaultValue();

  /** Whether it has hooks and stores no value. */
  boolean isVirtual();

  /** Its own or an inherited {@code get} hook; null when it has none. */
  @Nullable MethodReflection getHook();

  /** Its own or an inherited {@code set} hook; null when it has none. */
  @Nullable MethodReflection setHook();

  /** Whether a read gives back what was last written, which hooks and magic do not promise. */
  boolean canChangeTypeAfterAssignment();
}
