package dev.howdah.reflection.internal.binding;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import org.jspecify.annotations.Nullable;

/** A property as it is on one receiver. */
final class BoundProperty extends ForwardingProperty {
  private final MemberBinding binding;

  BoundProperty(PropertyReflection property, MemberBinding binding) {
    super(property);
    this.binding = binding;
  }

  @Override
  public ClassReflection declaringClass() {
    return binding.declaring();
  }

  @Override
  public Type readableType() {
    return binding.apply(delegate.readableType());
  }

  @Override
  public Type writableType() {
    return binding.apply(delegate.writableType(), Variance.CONTRAVARIANT);
  }

  @Override
  public @Nullable Type phpDocType() {
    Type type = delegate.phpDocType();
    return type == null ? null : binding.apply(type);
  }
}
