package dev.howdah.reflection.internal.binding;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method as it is on one receiver. */
final class BoundMethod extends ForwardingMethod {
  private final MemberBinding binding;
  private volatile @Nullable List<Signature> variants;

  BoundMethod(MethodReflection method, MemberBinding binding) {
    super(method);
    this.binding = binding;
  }

  @Override
  public ClassReflection declaringClass() {
    return binding.declaring();
  }

  @Override
  public List<Signature> variants() {
    List<Signature> known = variants;
    if (known == null) {
      List<Signature> bound = new ArrayList<>(1);
      for (Signature signature : delegate.variants()) {
        bound.add(binding.apply(signature));
      }
      known = List.copyOf(bound);
      variants = known;
    }
    return known;
  }

  @Override
  public MethodReflection prototype() {
    MethodReflection prototype = delegate.prototype();
    return prototype.equals(delegate)
        ? this
        : MemberBinding.of(declaringClass(), prototype.declaringClass(), null)
            .bind(unbound(prototype));
  }

  private static MethodReflection unbound(MethodReflection method) {
    return method instanceof BoundMethod bound ? bound.delegate : method;
  }

  @Override
  public @Nullable Type selfOutType() {
    Type type = delegate.selfOutType();
    return type == null ? null : binding.apply(type);
  }
}
