package dev.howdah.reflection;

import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** A property. Its name has no {@code $}. */
public interface PropertyReflection extends MemberReflection {
  Type readableType();

  Type writableType();

  /** Implicit {@code mixed} when there is none. */
  Type nativeType();

  boolean hasNativeType();

  @Nullable Type phpDocType();

  boolean isReadable();

  boolean isWritable();

  Visibility writeVisibility();

  boolean isWritableFrom(@Nullable ClassReflection caller);

  boolean isReadOnly();

  /** By {@code @readonly}, or by {@code @immutable} on the class. */
  boolean isReadOnlyByPhpDoc();

  boolean allowsPrivateMutation();

  boolean isPromoted();

  boolean isAbstract();

  boolean hasDefaultValue();

  boolean isVirtual();

  @Nullable MethodReflection getHook();

  @Nullable MethodReflection setHook();

  /** Whether a read gives back what was last written, which hooks and magic do not promise. */
  boolean canChangeTypeAfterAssignment();
}
