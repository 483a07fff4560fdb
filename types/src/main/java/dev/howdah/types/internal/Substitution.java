package dev.howdah.types.internal;

import static dev.howdah.types.Types.ARRAY_KEY;
import static dev.howdah.types.Types.NON_ACCEPTING_NEVER;
import static dev.howdah.types.Types.remove;

import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Conditional;
import dev.howdah.types.Precision;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces templates, {@code static} and late types. */
public final class Substitution {
  private Substitution() {}

  /**
   * Replaces templates as their callers see them.
   *
   * @param arguments gives null to leave a template, and the error type for its default or bound
   * @param projections the call-site variance of each template
   */
  public static Type templates(
      Type type,
      Variance position,
      Function<Template, @Nullable Type> arguments,
      Function<Template, Variance> projections) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    Type argument =
        type instanceof TemplateType template && !template.isArgument()
            ? arguments.apply(template)
            : null;
    if (argument == null) {
      return ((BaseType) type)
          .mapPositioned(position, (part, inner) -> templates(part, inner, arguments, projections));
    }
    TemplateType template = (TemplateType) type;
    if (argument.isError()) {
      return templates(
          Objects.requireNonNullElse(template.defaultType(), template.bound()),
          position,
          arguments,
          projections);
    }
    Variance projection = projections.apply(template);
    if (projection != Variance.INVARIANT && projection != position) {
      if (position == Variance.COVARIANT) {
        return templates(template.bound(), position, arguments, projections);
      }
      if (position == Variance.CONTRAVARIANT) {
        return NON_ACCEPTING_NEVER;
      }
    }
    return template.getSubtractedType() == null
        ? argument
        : remove(argument, template.getSubtractedType());
  }

  public static Type toBounds(Type type) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    return type instanceof TemplateType template
        ? toBounds(template.bound())
        : type.mapParts(Substitution::toBounds);
  }

  public static Type toDefaults(Type type) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    return type instanceof TemplateType template
        ? toDefaults(Objects.requireNonNullElse(template.defaultType(), template.bound()))
        : type.mapParts(Substitution::toDefaults);
  }

  /** The templates of a generic callable type stay open, since each call of it decides them. */
  public static Type toArguments(Type type, List<Template> open) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    Signature signature = type.asSignature();
    List<Template> stillOpen = new ArrayList<>(open);
    stillOpen.addAll(signature == null ? List.of() : signature.templates());
    Type mapped = type.mapParts(part -> toArguments(part, stillOpen));
    return mapped instanceof TemplateType template
            && type instanceof TemplateType
            && open.stream().noneMatch(own -> TemplateType.areSame(own, template))
        ? template.asArgument()
        : mapped;
  }

  public static Type statics(Type type, Type calledOn) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    Type mapped = type.mapParts(part -> statics(part, calledOn));
    if (!(type instanceof StaticType) || !(mapped instanceof StaticType written)) {
      return mapped;
    }
    Type replacement = reparameterised(calledOn.withoutStatic(), written.target());
    if (calledOn instanceof StaticType) {
      replacement =
          StaticType.of(
              written.isThis() ? replacement : replacement.withoutSubtraction(),
              calledOn.isThis() && written.isThis());
    } else if (replacement.equals(calledOn.withoutStatic())) {
      replacement =
          written.isThis() || !(calledOn instanceof EnumCaseType)
              ? calledOn
              : calledOn.generalize(Precision.LESS_SPECIFIC);
    }
    return written.getSubtractedType() == null
        ? replacement
        : remove(replacement, written.getSubtractedType());
  }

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
              : toDefaults(template.type());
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
  private static boolean hasOwnTemplates(ObjectType object) {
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

  public static Type parameters(Type type, Function<String, @Nullable Type> arguments) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    Type mapped = type.mapParts(part -> parameters(part, arguments));
    Conditional conditional = type instanceof ConditionalType ? mapped.asConditional() : null;
    Type subject =
        conditional == null || conditional.parameterName() == null
            ? null
            : arguments.apply(conditional.parameterName());
    if (conditional == null || subject == null) {
      return mapped;
    }
    return Types.conditional(
        subject,
        conditional.target(),
        conditional.ifTrue(),
        conditional.ifFalse(),
        conditional.isNegated());
  }

  public static Type resolveLate(Type type) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    Type mapped = type.mapParts(Substitution::resolveLate);
    return mapped instanceof LateType late ? resolveLate(late.target()) : mapped;
  }

  public static Type generalizeInferred(Template template, Type type) {
    if (template.variance() == Variance.COVARIANT) {
      return type;
    }
    boolean constant = type.isConstantValue().yes() || type.isConstantArray().yes();
    boolean general =
        template.bound().equals(ARRAY_KEY)
            ? constant || type.isScalar().yes()
            : constant && !template.bound().isScalar().yes();
    return general ? type.generalize(Precision.TEMPLATE_ARGUMENT) : ObjectType.inexact(type);
  }
}
