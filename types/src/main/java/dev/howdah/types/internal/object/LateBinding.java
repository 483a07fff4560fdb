package dev.howdah.types.internal.object;

import static dev.howdah.types.Types.remove;

import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Precision;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.generic.Substitution;
import dev.howdah.types.internal.generic.TemplateType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Decides what {@code static} and {@code $this} mean on a receiver or in a subclass. */
public final class LateBinding {
  private LateBinding() {}

  /** What one written {@code static} or {@code $this} is on a receiver. */
  static Type bind(StaticType written, Type calledOn) {
    Type replacement = reparameterised(calledOn.withoutStatic(), written.target());
    if (calledOn instanceof StaticType) {
      replacement =
          StaticType.of(
              written.isThis() ? replacement : replacement.withoutSubtraction(), written.isThis());
    } else if (replacement.equals(calledOn.withoutStatic())) {
      // A method of one enum case may return any other case as static.
      replacement =
          written.isThis() || !(calledOn instanceof EnumCaseType)
              ? calledOn
              : calledOn.generalize(Precision.LESS_SPECIFIC);
    }
    return written.getSubtractedType() == null
        ? replacement
        : remove(replacement, written.getSubtractedType());
  }

  /** Moves each of them to a subclass, where it stays late-bound. */
  public static Type rebase(Type type, Type classObject) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    return type instanceof StaticType written
        ? StaticType.of(
            reparameterised(classObject.withoutStatic(), written.target()), written.isThis())
        : type.mapParts(part -> rebase(part, classObject));
  }

  /** Carries the arguments of a {@code static<U>} over to the class that takes its place. */
  private static Type reparameterised(Type replacement, ObjectType written) {
    ClassInstance instance =
        replacement instanceof ObjectType object && !hasOwnTemplates(written)
            ? object.instance()
            : null;
    ClassInstance declared =
        instance == null ? null : instance.info().ancestor(written.handle().key());
    if (instance == null || declared == null || instance.info().templates().isEmpty()) {
      return replacement;
    }
    TemplateMap found = TemplateMap.EMPTY;
    for (int i = 0; i < declared.typeArguments().size() && i < written.arguments().size(); i++) {
      Template passed = declared.typeArguments().get(i).asTemplate();
      found = passed == null ? found : found.with(passed.name(), written.arguments().get(i));
    }
    List<Type> arguments = new ArrayList<>();
    boolean changed = false;
    for (Template template : instance.info().templates()) {
      Type old =
          arguments.size() < instance.typeArguments().size()
              ? instance.typeArguments().get(arguments.size())
              : Substitution.toDefaults(template.type());
      Type fresh = Objects.requireNonNullElse(found.get(template.name()), old);
      changed |= !fresh.equals(old) && !(fresh instanceof MixedType && old instanceof MixedType);
      arguments.add(fresh);
    }
    return changed
        ? Types.object(
            instance.info().handle(),
            arguments,
            written.variances().size() == arguments.size() ? written.variances() : List.of())
        : replacement;
  }

  /** Whether a class is written bare or with just its own templates, as plain {@code static} is. */
  static boolean hasOwnTemplates(ObjectType object) {
    ClassInfo info = object.info();
    List<Template> own = info == null ? List.of() : info.templates();
    for (int i = 0; i < object.arguments().size() && i < own.size(); i++) {
      if (!(object.arguments().get(i) instanceof TemplateType template)
          || !TemplateType.areSame(template, own.get(i))) {
        return false;
      }
    }
    return true;
  }
}
