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
    Type calledOn = outer != null ? outer : receiver;
    Template template = receiver.asTemplate();
    if (template != null) {
      return findMethod(template.bound(), name, caller, calledOn);
    }
    boolean union = receiver.isUnion();
    List<Type> parts = union ? receiver.unionMembers() : receiver.intersectionMembers();
    if (parts.size() == 1) {
      MethodReflection method = methodOfClass(receiver, name, caller, calledOn);
      return method != null ? method : unknownMethod(receiver, name);
    }
    List<MethodReflection> found = new ArrayList<>(parts.size());
    for (Type part : parts) {
      MethodReflection method =
          union || hasClasses(part)
              ? findMethod(part, name, caller, union ? outer : calledOn)
              : null;
      if (method != null && !found.contains(method)) {
        found.add(method);
      }
    }
    return found.isEmpty()
        ? unknownMethod(receiver, name)
        : CombinedMethod.of(found, union ? Combination.ANY_OF : Combination.ALL_OF);
  }

  private static boolean hasClasses(Type type) {
    return !type.getObjectClassNames().isEmpty();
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

  /** A method that is only known to exist, as after {@code method_exists}. */
  private @Nullable MethodReflection unknownMethod(Type receiver, String name) {
    return receiver.hasMethod(name).yes()
        ? MagicMembers.method(anyClass(), name, Signature.UNKNOWN)
        : null;
  }

  public @Nullable PropertyReflection findProperty(
      Type receiver, String name, @Nullable ClassReflection caller) {
    return findProperty(receiver, name, caller, null);
  }

  @Nullable PropertyReflection findProperty(
      Type receiver, String name, @Nullable ClassReflection caller, @Nullable Type outer) {
    Type calledOn = outer != null ? outer : receiver;
    Template template = receiver.asTemplate();
    if (template != null) {
      return findProperty(template.bound(), name, caller, calledOn);
    }
    boolean union = receiver.isUnion();
    List<Type> parts = union ? receiver.unionMembers() : receiver.intersectionMembers();
    if (parts.size() == 1) {
      PropertyReflection property = ownProperty(receiver, name, caller, calledOn);
      return property != null ? property : unknownProperty(receiver, name);
    }
    List<PropertyReflection> found = new ArrayList<>(parts.size());
    for (Type part : parts) {
      boolean declares = union || hasClasses(part) || part.asObjectShape() != null;
      PropertyReflection property =
          declares ? findProperty(part, name, caller, union ? outer : calledOn) : null;
      if (property != null && !found.contains(property)) {
        found.add(property);
      }
    }
    return found.isEmpty()
        ? unknownProperty(receiver, name)
        : CombinedProperty.of(found, union ? Combination.ANY_OF : Combination.ALL_OF);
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

  private @Nullable PropertyReflection unknownProperty(Type receiver, String name) {
    return receiver.hasProperty(name).yes()
        ? MagicMembers.property(anyClass(), name, Types.MIXED)
        : null;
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
