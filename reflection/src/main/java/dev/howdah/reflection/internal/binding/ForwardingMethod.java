package dev.howdah.reflection.internal.binding;

import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method that differs from another only in what a subclass overrides. */
public abstract class ForwardingMethod extends ForwardingMember<MethodReflection>
    implements MethodReflection {
  public ForwardingMethod(MethodReflection delegate) {
    super(delegate);
  }

  @Override
  public List<Signature> variants() {
    return delegate.variants();
  }

  @Override
  public List<String> parameterNames() {
    return delegate.parameterNames();
  }

  @Override
  public Trinary hasSideEffects() {
    return delegate.hasSideEffects();
  }

  @Override
  public boolean returnsByReference() {
    return delegate.returnsByReference();
  }

  @Override
  public DocScope docScope() {
    return delegate.docScope();
  }

  @Override
  public boolean isAbstract() {
    return delegate.isAbstract();
  }

  @Override
  public boolean isConstructor() {
    return delegate.isConstructor();
  }

  @Override
  public MethodReflection prototype() {
    return delegate.prototype();
  }

  @Override
  public @Nullable Type tentativeReturnType() {
    return delegate.tentativeReturnType();
  }

  @Override
  public @Nullable Type selfOutType() {
    return delegate.selfOutType();
  }
}
