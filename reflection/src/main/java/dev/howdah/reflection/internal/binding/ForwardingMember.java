package dev.howdah.reflection.internal.binding;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.reflection.Visibility;
import org.jspecify.annotations.Nullable;

/** A member that differs from another only in what a subclass overrides. */
public abstract class ForwardingMember<M extends MemberReflection> implements MemberReflection {
  public final M delegate;

  public ForwardingMember(M delegate) {
    this.delegate = delegate;
  }

  @Override
  public String name() {
    return delegate.name();
  }

  @Override
  public @Nullable Location location() {
    return delegate.location();
  }

  @Override
  public boolean isBuiltin() {
    return delegate.isBuiltin();
  }

  @Override
  public boolean isDeprecated() {
    return delegate.isDeprecated();
  }

  @Override
  public boolean isInternal() {
    return delegate.isInternal();
  }

  @Override
  public ResolvedDoc doc() {
    return delegate.doc();
  }

  @Override
  public boolean hasAttribute(String className) {
    return delegate.hasAttribute(className);
  }

  @Override
  public ClassReflection declaringClass() {
    return delegate.declaringClass();
  }

  @Override
  public @Nullable ClassReflection declaringTrait() {
    return delegate.declaringTrait();
  }

  @Override
  public Visibility visibility() {
    return delegate.visibility();
  }

  @Override
  public boolean isStatic() {
    return delegate.isStatic();
  }

  @Override
  public boolean isNative() {
    return delegate.isNative();
  }

  @Override
  public boolean isFinal() {
    return delegate.isFinal();
  }

  @Override
  public boolean isFinalByKeyword() {
    return delegate.isFinalByKeyword();
  }

  @Override
  public boolean isAccessibleFrom(@Nullable ClassReflection caller) {
    return delegate.isAccessibleFrom(caller);
  }
}
