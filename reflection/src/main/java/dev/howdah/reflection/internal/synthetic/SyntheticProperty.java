package dev.howdah.reflection.internal.synthetic;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A property from a tag, an object shape or an extension, or one that PHP adds. */
public final class SyntheticProperty extends SyntheticMember implements PropertyReflection {
  private final @Nullable Supplier<Type> read;
  private final @Nullable Supplier<Type> written;
  private final @Nullable Supplier<Type> nativeType;

  private SyntheticProperty(
      ClassReflection owner,
      String name,
      @Nullable Supplier<Type> read,
      @Nullable Supplier<Type> written,
      @Nullable Supplier<Type> nativeType) {
    super(owner, name, false, nativeType != null ? Provenance.PHP : Provenance.MAGIC);
    this.read = read;
    this.written = written;
    this.nativeType = nativeType;
  }

  /** A null type forbids reading or writing. */
  public static PropertyReflection of(
      ClassReflection owner, String name, @Nullable Type read, @Nullable Type written) {
    return new SyntheticProperty(
        owner,
        name,
        read == null ? null : () -> read,
        written == null ? null : () -> written,
        null);
  }

  public static PropertyReflection ofEnum(
      ClassReflection owner, String name, Supplier<Type> nativeType, Supplier<Type> type) {
    return new SyntheticProperty(owner, name, type, null, nativeType);
  }

  @Override
  public Type readableType() {
    return read != null ? read.get() : Types.NEVER;
  }

  @Override
  public Type writableType() {
    return written != null ? written.get() : readableType();
  }

  @Override
  public Type nativeType() {
    return nativeType == null ? Types.MIXED : nativeType.get();
  }

  @Override
  public boolean hasNativeType() {
    return nativeType != null;
  }

  @Override
  public @Nullable Type phpDocType() {
    return readableType();
  }

  @Override
  public boolean isReadable() {
    return read != null;
  }

  @Override
  public boolean isWritable() {
    return written != null;
  }

  @Override
  public Visibility writeVisibility() {
    return Visibility.PUBLIC;
  }

  @Override
  public boolean isWritableFrom(@Nullable ClassReflection caller) {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return isNative();
  }

  @Override
  public boolean isReadOnlyByPhpDoc() {
    return false;
  }

  @Override
  public boolean allowsPrivateMutation() {
    return false;
  }

  @Override
  public boolean isPromoted() {
    return false;
  }

  @Override
  public boolean isAbstract() {
    return false;
  }

  @Override
  public boolean hasDefaultValue() {
    return isNative();
  }

  @Override
  public boolean isVirtual() {
    return false;
  }

  @Override
  public @Nullable MethodReflection getHook() {
    return null;
  }

  @Override
  public @Nullable MethodReflection setHook() {
    return null;
  }

  @Override
  public boolean canChangeTypeAfterAssignment() {
    return readableType().equals(writableType());
  }
}
