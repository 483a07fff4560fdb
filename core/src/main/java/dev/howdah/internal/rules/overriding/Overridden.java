package dev.howdah.internal.rules.overriding;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.classes.Ancestry;
import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A method that another one replaces.
 *
 * @param owner what messages name as its class: the trait, for an abstract method of one
 */
record Overridden(MethodReflection method, ClassReflection owner) {
  private Overridden(MethodReflection method) {
    this(method, method.declaringClass());
  }

  /** The one declaration that PHP's own checks are reported against. */
  static @Nullable Overridden nearest(MethodReflection child) {
    ClassReflection type = child.declaringClass();
    for (ClassReflection implemented : Ancestry.newInterfaces(type)) {
      MethodReflection method = implemented.findNativeMethod(child.name());
      if (method != null) {
        return new Overridden(method);
      }
    }
    List<Overridden> required = inTraits(child);
    if (!required.isEmpty()) {
      return required.get(0);
    }
    MethodReflection method = inParent(child);
    boolean isFree =
        method == null
            || (method.isConstructor() ? !method.prototype().isAbstract() : child.isConstructor());
    return isFree ? null : new Overridden(requireNonNull(method));
  }

  /** The method of the parent, of every interface and of every trait that requires it. */
  static List<Overridden> all(MethodReflection child) {
    List<Overridden> all = new ArrayList<>();
    MethodReflection inherited = inParent(child);
    if (inherited != null) {
      all.add(new Overridden(inherited));
    }
    for (ClassReflection implemented : child.declaringClass().interfaces()) {
      MethodReflection method = implemented.findNativeMethod(child.name());
      if (method != null) {
        all.add(new Overridden(method));
      }
    }
    all.addAll(inTraits(child));
    return all;
  }

  private static @Nullable MethodReflection inParent(MethodReflection child) {
    ClassReflection parent = child.declaringClass().parent();
    MethodReflection method = parent == null ? null : parent.findNativeMethod(child.name());
    return method == null || method.isPrivate() ? null : method;
  }

  private static List<Overridden> inTraits(MethodReflection child) {
    List<Overridden> required = new ArrayList<>();
    for (ClassReflection trait : Ancestry.allTraits(child.declaringClass())) {
      MethodReflection method = trait.findNativeMethod(child.name());
      if (method != null
          && method.isAbstract()
          && !Objects.equals(method.location(), child.location())) {
        required.add(new Overridden(method, trait));
      }
    }
    return required;
  }

  /** Such as {@code Box<int>::get()}. */
  String name() {
    return owner.displayNameWithArguments() + "::" + method.name() + "()";
  }

  /**
   * One of its types as the class of {@code child} sees it, where a trait's {@code self} is that
   * class.
   */
  Type seenFrom(MethodReflection child, Type type) {
    if (!owner.isTrait()) {
      return type;
    }
    Type user = Types.object(child.declaringClass().handle());
    return Substitutions.transform(
        type,
        (part, recurse) -> {
          ClassInstance instance = TypeParts.instance(part);
          if (instance == null || !instance.info().isTrait()) {
            return recurse.apply(part);
          }
          return part.isThis()
              ? Types.thisType(user)
              : part.isStatic() ? Types.staticType(user) : user;
        });
  }
}
