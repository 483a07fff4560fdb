package dev.howdah.reflection.internal.hierarchy;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.reflection.internal.binding.BorrowedMembers;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.reflection.internal.member.MemberTable;
import dev.howdah.reflection.internal.provider.MemberProvider;
import dev.howdah.reflection.internal.synthetic.SyntheticProperty;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a member of one class wherever it comes from: source, tags, extensions, mixins or a
 * required parent.
 */
final class MagicLookup {
  private final ClassModel model;
  private final ReceiverMembers receivers;
  private final Lazy<Map<String, MethodReflection>> taggedMethods;
  private final Lazy<Map<String, PropertyReflection>> taggedProperties;
  private final Lazy<List<Type>> mixins;
  private final Lazy<List<Type>> requiredParents;
  private final Lazy<Boolean> dynamicProperties;

  MagicLookup(ClassModel model, Dependent dependent) {
    this.model = model;
    receivers = new ReceiverMembers(model.environment().provider());
    taggedMethods = dependent.lazy(() -> TaggedMembers.methods(model), Map::of);
    taggedProperties = dependent.lazy(() -> TaggedMembers.properties(model), Map::of);
    mixins = dependent.lazy(this::readMixins, List::of);
    requiredParents =
        dependent.lazy(
            () ->
                model.view().isInterface()
                    ? inherited(ResolvedDoc::requireExtendsTypes)
                    : List.of(),
            List::of);
    dynamicProperties = dependent.lazy(this::readDynamicProperties, () -> true);
  }

  @Nullable MethodReflection findMethod(ClassView view, String name, @Nullable Type calledOn) {
    Map<String, MethodReflection> tagged = taggedMethods.get();
    MethodReflection method = tagged.isEmpty() ? null : tagged.get(Ascii.toLower(name));
    if (method == null) {
      method = model.members().findMethod(name);
    }
    if (method == null) {
      method = provided(extension -> extension.findMethod(view, name));
    }
    return method != null ? view.bind(method, calledOn) : methodOfOthers(view, name, calledOn);
  }

  /** From a mixin, or from a class that an interface requires. */
  private @Nullable MethodReflection methodOfOthers(
      ClassView view, String name, @Nullable Type calledOn) {
    String member = name.concat("()");
    MethodReflection mixed =
        search(
            view, mixinsOf(view, calledOn), member, type -> receivers.findMethod(type, name, null));
    return mixed != null
        ? BorrowedMembers.of(mixed, model.members().findMethod("__callStatic") != null)
        : search(
            view,
            requiredParents.get(),
            member,
            type -> receivers.findMethod(type, name, null, calledOn));
  }

  @Nullable PropertyReflection findProperty(
      ClassView view, String name, @Nullable ClassReflection caller, @Nullable Type calledOn) {
    PropertyReflection declared = model.members().findProperty(name);
    PropertyReflection tagged = view.isEnum() ? null : taggedProperties.get().get(name);
    if (declared != null) {
      return view.bind(
          tagged != null && isShadowed(declared, tagged, caller) ? tagged : declared, calledOn);
    }
    PropertyReflection property =
        tagged != null && allowsDynamicProperties()
            ? tagged
            : provided(extension -> extension.findProperty(view, name));
    return property != null
        ? view.bind(property, calledOn)
        : propertyOfOthers(view, name, caller, calledOn);
  }

  private @Nullable PropertyReflection propertyOfOthers(
      ClassView view, String name, @Nullable ClassReflection caller, @Nullable Type calledOn) {
    String member = "$".concat(name);
    List<Type> reachable = allowsDynamicProperties() ? mixinsOf(view, calledOn) : List.of();
    PropertyReflection mixed =
        search(view, reachable, member, type -> receivers.findProperty(type, name, null));
    if (mixed != null) {
      return BorrowedMembers.of(mixed);
    }
    return isCrate()
        ? crateProperty(view, name)
        : search(
            view,
            requiredParents.get(),
            member,
            type -> receivers.findProperty(type, name, caller, calledOn));
  }

  private <M> @Nullable M provided(Function<MemberProvider, @Nullable M> lookup) {
    for (MemberProvider extension : model.environment().memberExtensions()) {
      M member = lookup.apply(extension);
      if (member != null) {
        return member;
      }
    }
    return null;
  }

  /**
   * A tag refines a property that the caller can see, and stands for the magic one in place of a
   * property that it cannot.
   */
  private boolean isShadowed(
      PropertyReflection declared, PropertyReflection tagged, @Nullable ClassReflection caller) {
    if (declared.isStatic()) {
      return false;
    }
    if (!declared.isAccessibleFrom(caller)) {
      return allowsDynamicProperties();
    }
    boolean ownCode =
        caller != null && caller.handle().key().equals(declared.declaringClass().handle().key());
    return (declared.isPublic() || !ownCode)
        && declared.nativeType().isSuperTypeOf(tagged.readableType()).yes();
  }

  /**
   * The first member among other types, which may lead back to this class; {@code what} names it.
   */
  private <M> @Nullable M search(
      ClassView view, List<Type> types, String what, Function<Type, @Nullable M> lookup) {
    if (types.isEmpty()) {
      return null;
    }
    List<Type> targets = new ArrayList<>(types);
    targets.replaceAll(view::substitute);
    return model
        .dependent()
        .unlessSearching(
            what,
            targets,
            () -> {
              for (Type target : targets) {
                M member = target.isMixed() ? null : lookup.apply(target);
                if (member != null) {
                  return member;
                }
              }
              return null;
            });
  }

  private PropertyReflection crateProperty(ClassView view, String name) {
    MethodReflection getter = view.findNativeMethod("__get");
    MethodReflection setter = view.findNativeMethod("__set");
    List<Parameter> parameters = setter == null ? List.of() : setter.signature().parameters();
    return SyntheticProperty.of(
        view,
        name,
        getter == null ? Types.MIXED : getter.signature().returnType(),
        parameters.size() < 2 ? Types.MIXED : parameters.get(1).type());
  }

  /** The mixins, with the {@code static} of {@code @mixin Builder<static>} meaning the receiver. */
  private List<Type> mixinsOf(ClassView view, @Nullable Type calledOn) {
    List<Type> types = new ArrayList<>(0);
    for (Type mixin : mixins.get()) {
      types.add(Substitutions.staticType(mixin, calledOn != null ? calledOn : view.type()));
    }
    return types;
  }

  private List<Type> readMixins() {
    List<Type> types = inherited(ResolvedDoc::mixinTypes);
    types.removeIf(
        type ->
            !Collections.disjoint(
                type.getObjectClassNames(), model.environment().mixinExclusions()));
    return types;
  }

  /**
   * The types in a tag of the class and of all its ancestors, in terms of the class's own
   * templates.
   */
  private List<Type> inherited(Function<ResolvedDoc, List<Type>> tag) {
    List<Type> types = new ArrayList<>();
    for (ClassModel ancestor : model.lineage().all().values()) {
      for (Type type : tag.apply(ancestor.doc())) {
        types.add(model.view().viewOf(ancestor).substitute(type));
      }
    }
    return types;
  }

  /** Whether instances have every property, as those of {@code stdClass} do. */
  boolean isCrate() {
    for (String crate : model.environment().universalObjectCrates()) {
      if (model.view().is(crate)) {
        return true;
      }
    }
    return false;
  }

  boolean allowsDynamicProperties() {
    return dynamicProperties.get();
  }

  private boolean readDynamicProperties() {
    ClassView view = model.view();
    if (view.isEnum()) {
      return false;
    }
    MemberTable members = model.members();
    if (model.environment().provider().phpVersion() < 80200
        || members.findMethod("__get") != null
        || members.findMethod("__set") != null
        || members.findMethod("__isset") != null) {
      return true;
    }
    for (Type required : requiredParents.get()) {
      for (ClassInstance instance : required.getObjectClasses()) {
        if (instance.info().allowsDynamicProperties()) {
          return true;
        }
      }
    }
    if (view.isReadOnly()) {
      return false;
    }
    for (ClassModel type = model; type != null; type = type.parentOwner()) {
      if (type.view().hasAttribute("AllowDynamicProperties")) {
        return true;
      }
    }
    return isCrate();
  }
}
