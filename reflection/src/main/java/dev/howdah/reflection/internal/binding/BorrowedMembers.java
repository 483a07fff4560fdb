package dev.howdah.reflection.internal.binding;

import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;

/** The members of a mixin, which its host provides only by magic. */
public final class BorrowedMembers {
  private BorrowedMembers() {}

  /** With {@code callStatic}, the host forwards static calls to instance methods too. */
  public static MethodReflection of(MethodReflection method, boolean callStatic) {
    return new ForwardingMethod(method) {
      @Override
      public boolean isNative() {
        return false;
      }

      @Override
      public boolean isAbstract() {
        return false;
      }

      @Override
      public boolean isStatic() {
        return callStatic || super.isStatic();
      }
    };
  }

  public static PropertyReflection of(PropertyReflection property) {
    return new ForwardingProperty(property) {
      @Override
      public boolean isNative() {
        return false;
      }
    };
  }
}
