package dev.howdah.reflection.internal.hierarchy;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MagicMembers;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.internal.combined.Combination;
import dev.howdah.reflection.internal.combined.CombinedConstant;
import dev.howdah.reflection.internal.combined.CombinedMethod;
import dev.howdah.reflection.internal.combined.CombinedProperty;
import dev.howdah.reflection.internal.member.EnumMembers;
import dev.howdah.reflection.internal.synthetic.ClosureMethods;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds members on any type, by taking it apart into classes and combining what they have. */
public final class ReceiverMembers {
  /** What differs between the search for a method and that for a property. */
  private interface Search<M> {
    /** The member of a type that is neither a union nor an intersection. */
    @Nullable M declaredIn(Type part, Type calledOn);

    /** A member that is only known to exist, as after {@code method_exists}. */
    @Nullable M assumedIn(Type type);

    M combine(List<M> members, Combination combination);
  }

  private final ReflectionProvider provider;

  public ReceiverMembers(ReflectionProvider provider) {
    this.provider = provider;
  }

  public static List<ClassReflection> classesOf(Type type) {
    List<ClassReflection> classes = new ArrayList<>(1);
    for (ClassInstance instance : type.getObjectClasses()) {
      classes.add(ClassView.of(instance));
    }
    return classes;
  }

  private static <M> @Nullable M find(Type receiver, @Nullable Type outer, Search<M> search) {
    Type calledOn = outer != null ? outer : receiver;
    Template template = receiver.asTemplate();
    if (template != null) {
      return find(template.bound(), calledOn, search);
    }
    boolean union = receiver.isUnion();
    List<Type> parts = union ? receiver.unionMembers() : receiver.intersectionMembers();
    if (parts.size() == 1) {
      M member = search.declaredIn(receiver, calledOn);
      return member != null ? member : search.assumedIn(receiver);
    }
    List<M> found = new ArrayList<>(parts.size());
    for (Type part : parts) {
      // In an intersection, an assumed member would only blur a declared one.
      boolean counts =
          union || !part.getObjectClassNames().isEmpty() || part.asObjectShape() != null;
      M member = counts ? find(part, union ? outer : calledOn, search) : null;
      if (member != null && !found.contains(member)) {
        found.add(member);
      }
    }
    return found.isEmpty()
        ? search.assumedIn(receiver)
        : search.combine(found, union ? Combination.ANY_OF : Combination.ALL_OF);
  }

  public @Nullable MethodReflection findMethod(
      Type receiver, String name, @Nullable ClassReflection caller) {
    return findMethod(receiver, name, caller, null);
  }

  /**
   * With {@code outer}, the receiver is only a part of that type, which is what {@code static}
   * means.
   */
  @Nullable MethodReflection findMethod(
      Type receiver, String name, @Nullable ClassReflection caller, @Nullable Type outer) {
    return find(
        receiver,
        outer,
        new Search<MethodReflection>() {
          @Override
          public @Nullable MethodReflection declaredIn(Type part, Type calledOn) {
            return methodOfClass(part, name, caller, calledOn);
          }

          @Override
          public @Nullable MethodReflection assumedIn(Type type) {
            return type.hasMethod(name).yes()
                ? MagicMembers.method(anyClass(), name, Signature.UNKNOWN)
                : null;
          }

          @Override
          public MethodReflection combine(List<MethodReflection> members, Combination combination) {
            return CombinedMethod.of(members, combination);
          }
        });
  }

  private static @Nullable MethodReflection methodOfClass(
      Type receiver, String name, @Nullable ClassReflection caller, Type calledOn) {
    List<ClassInstance> classes = receiver.getObjectClasses();
    if (classes.isEmpty()) {
      return null;
    }
    ClassView view = ClassView.of(classes.get(0));
    Signature closure = receiver.asSignature();
    if (closure == null && view.is("closure") && Ascii.equalsLower(name, "__invoke")) {
      closure = Signature.UNKNOWN;
    }
    MethodReflection method = closure == null ? null : ClosureMethods.find(view, closure, name);
    if (method != null) {
      return method;
    }
    ClassModel own = callerAbove(view, caller);
    method = own == null ? null : own.members().findMethod(name);
    return method != null && isPrivateTo(method, own)
        ? view.bind(method, calledOn)
        : view.model().magic().findMethod(view, name, calledOn);
  }

  /**
   * The caller's class when the receiver is a subclass of it: its private members then come first.
   */
  private static @Nullable ClassModel callerAbove(
      ClassView receiver, @Nullable ClassReflection caller) {
    ClassModel model = caller == null ? null : ClassModel.of(caller);
    return model != null && !model.equals(receiver.model()) && receiver.is(model.key())
        ? model
        : null;
  }

  private static boolean isPrivateTo(MemberReflection member, @Nullable ClassModel owner) {
    return member.isPrivate() && ClassModel.of(member.declaringClass()).equals(owner);
  }

  public @Nullable PropertyReflection findProperty(
      Type receiver, String name, @Nullable ClassReflection caller) {
    return findProperty(receiver, name, caller, null);
  }

  @Nullable PropertyReflection findProperty(
      Type receiver, String name, @Nullable ClassReflection caller, @Nullable Type outer) {
    return find(
        receiver,
        outer,
        new Search<PropertyReflection>() {
          @Override
          public @Nullable PropertyReflection declaredIn(Type part, Type calledOn) {
            return ownProperty(part, name, caller, calledOn);
          }

          @Override
          public @Nullable PropertyReflection assumedIn(Type type) {
            return type.hasProperty(name).yes()
                ? MagicMembers.property(anyClass(), name, Types.MIXED)
                : null;
          }

          @Override
          public PropertyReflection combine(
              List<PropertyReflection> members, Combination combination) {
            return CombinedProperty.of(members, combination);
          }
        });
  }

  private @Nullable PropertyReflection ownProperty(
      Type receiver, String name, @Nullable ClassReflection caller, Type calledOn) {
    ArrayShape shape = receiver.asObjectShape();
    if (shape != null) {
      return shapeProperty(shape, name);
    }
    List<ClassInstance> classes = receiver.getObjectClasses();
    if (classes.isEmpty()) {
      return null;
    }
    ClassView view = ClassView.of(classes.get(0));
    ClassModel own = callerAbove(view, caller);
    PropertyReflection property = own == null ? null : own.members().findProperty(name);
    if (property != null && isPrivateTo(property, own)) {
      return view.bind(property, calledOn);
    }
    property = view.model().magic().findProperty(view, name, caller, calledOn);
    boolean someCases =
        property != null
            && view.isEnum()
            && (name.equals("name") || name.equals("value"))
            && property.isBuiltin()
            && (receiver.enumCaseName() != null || receiver.getSubtractedType() != null);
    return property != null && someCases
        ? EnumMembers.narrow(property, receiver.getEnumCases())
        : property;
  }

  private @Nullable PropertyReflection shapeProperty(ArrayShape shape, String name) {
    int index = shape.indexOf(Types.constantString(name));
    return index < 0 ? null : MagicMembers.property(anyClass(), name, shape.value(index), null);
  }

  public @Nullable ClassConstantReflection findConstant(Type receiver, String name) {
    List<ClassConstantReflection> found = new ArrayList<>(1);
    for (Type member : receiver.unionMembers()) {
      for (ClassInstance instance : member.getObjectClasses()) {
        ClassConstantReflection constant =
            ClassModel.of(instance.info()).members().findConstant(name);
        if (constant != null) {
          if (!found.contains(constant)) {
            found.add(constant);
          }
          break;
        }
      }
    }
    return CombinedConstant.of(found);
  }

  private ClassReflection anyClass() {
    return requireNonNull(provider.findClass("stdClass"));
  }
}
