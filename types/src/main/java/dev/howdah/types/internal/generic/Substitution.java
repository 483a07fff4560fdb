package dev.howdah.types.internal.generic;

import static dev.howdah.types.Types.NON_ACCEPTING_NEVER;
import static dev.howdah.types.Types.remove;

import dev.howdah.types.Conditional;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.base.BaseType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces templates, and the parameters that conditional types ask about. */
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

  /** The same, where no template has a call-site variance. */
  public static Type templates(Type type, Function<Template, @Nullable Type> arguments) {
    return templates(type, Variance.INVARIANT, arguments, template -> Variance.INVARIANT);
  }

  /** Replaces each template by its default, or failing that its bound. */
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
}
