package dev.howdah.reflection.internal.binding;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** A property that differs from another only in what a subclass overrides. */
public abstract class ForwardingProperty extends ForwardingMember<PropertyReflection>
    implements PropertyReflection {
  public ForwardingProperty(PropertyReflection delegate) {
    super(delegate);
  }

  @Override
  public Type readableType() {
    return delegate.readableType();
  }

  @Override
  public Type writableType() {
    return delegate.writableType();
  }

  @Override
  public Type nativeType() {
    return delegate.nativeType();
  }

  @Override
  public boolean hasNativeType() {
    return delegate.hasNativeType();
  }

  @Override
  public @Nullable Type phpDocType() {
    return delegate.phpDocType();
  }

  @Override
  public boolean isReadable() {
    return delegate.isReadable();
  }

  @Override
  public boolean isWritable() {
    return delegate.isWritable();
  }

  @Override
  public Visibility writeVisibility() {
    return delegate.writeVisibility();
  }

  @Override
  public boolean isWritableFrom(@Nullable ClassReflection caller) {
    return delegate.isWritableFrom(caller);
  }

  @Override
  public boolean isReadOnly() {
    return delegate.isReadOnly();
  }

  @Override
  public boolean isReadOnlyByPhpDoc() {
    return delegate.isReadOnlyByPhpDoc();
  }

  @Override
  public boolean allowsPrivateMutation() {
    return delegate.allowsPrivateMutation();
  }

  @Override
  public boolean isPromoted() {
    return delegate.isPromoted();
  }

  @Override
  public boolean isAbstract() {
    return delegate.isAbstract();
  }

  @Override
  public boolean hasDefaultValue() {
    return delegate.hasDefaultValue();
  }

  @Override
  public boolean isVirtual() {
    return delegate.isVirtual();
  }

  @Override
  public @Nullable MethodReflection getHook() {
    return delegate.getHook();
  }

  @Override
  public @Nullable MethodReflection setHook() {
    return delegate.setHook();
  }

  @Override
  public boolean canChangeTypeAfterAssignment() {
    return delegate.canChangeTypeAfterAssignment();
  }
}
