package dev.howdah.types.internal.callable;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.ClassInstance;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.internal.support.MethodAccess;
import java.util.ArrayList;
import java.util.List;

/**
 * Resolves the pair of a class or object and a method name, in {@code [$o, 'm']} or {@code 'A::m'}.
 */
public final class CallableArrays {
  private CallableArrays() {}

  public static Trinary isCallable(Type target, Type method) {
    if (target.isNever() || method.isNever()) {
      return MAYBE;
    }
    if (method.isString().no() || (target.isObject().no() && target.isString().no())) {
      return NO;
    }
    List<String> names = method.getConstantStrings();
    Type object = target.getObjectTypeOrClassStringObjectType();
    if (names.isEmpty() || object.isMixed()) {
      return object.isError() ? NO : MAYBE;
    }
    Trinary common = null;
    for (String name : names) {
      Trinary callable = name.contains("::") ? MAYBE : object.hasMethod(name);
      if (callable.yes() && target.isString().yes() && needsInstance(object, name)) {
        callable = NO;
      }
      if (callable.no()
          && object.hasMethod(target.isObject().no() ? "__callStatic" : "__call").yes()) {
        callable = MAYBE;
      }
      common = common == null ? callable : common.agree(callable);
    }
    return requireNonNull(common);
  }

  private static boolean needsInstance(Type object, String method) {
    for (ClassInstance instance : object.getObjectClasses()) {
      if (instance.info().needsInstance(method)) {
        return true;
      }
    }
    return false;
  }

  public static boolean namesHiddenMethod(Type target, Type method) {
    for (ClassInstance instance :
        target.getObjectTypeOrClassStringObjectType().getObjectClasses()) {
      for (String name : method.getConstantStrings()) {
        if (instance.info() instanceof MethodAccess access && access.hidesMethod(name)) {
          return true;
        }
      }
    }
    return false;
  }

  public static List<Signature> signatures(Type target, Type method) {
    if (isCallable(target, method).no()) {
      return List.of();
    }
    Type object = target.getObjectTypeOrClassStringObjectType();
    List<Signature> all = new ArrayList<>();
    for (String name : method.getConstantStrings()) {
      for (ClassInstance instance : object.getObjectClasses()) {
        all.addAll(Signatures.ofMethod(instance, name, object));
      }
    }
    return all.isEmpty() ? List.of(Signature.UNKNOWN) : all;
  }
}
