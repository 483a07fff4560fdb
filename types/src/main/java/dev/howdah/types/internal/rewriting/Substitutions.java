package dev.howdah.types.internal.rewriting;

import dev.howdah.types.Precision;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.generic.Substitution;
import dev.howdah.types.internal.object.LateBinding;
import dev.howdah.types.internal.object.ObjectType;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replaces parts of types. Each method returns the type itself when nothing changes. */
public final class Substitutions {
  private Substitutions() {}

  /**
   * Rewrites a type from the top. The visitor gets a part, and a function that goes on into that
   * part's own parts.
   */
  public static Type transform(Type type, BiFunction<Type, UnaryOperator<Type>, Type> visitor) {
    return visitor.apply(type, part -> part.mapParts(inner -> transform(inner, visitor)));
  }

  /**
   * Replaces templates, except as they are seen inside their owner's body. One that the map lacks
   * stays, and one that it maps to {@link Types#ERROR} becomes its default or bound.
   *
   * @param owner whose templates are meant; null for anybody's
   * @param variances the call-site variances, by the name of the template
   * @param position the variance of the place where the type stands
   */
  public static Type templates(
      Type type,
      @Nullable TemplateOwner owner,
      TemplateMap map,
      Map<String, Variance> variances,
      Variance position) {
    return Substitution.templates(
        type,
        position,
        template ->
            owner == null || owner.equals(template.owner()) ? map.get(template.name()) : null,
        template -> variances.getOrDefault(template.name(), Variance.INVARIANT));
  }

  public static Type templates(Type type, @Nullable TemplateOwner owner, TemplateMap map) {
    return templates(type, owner, map, Map.of(), Variance.INVARIANT);
  }

  /** Replaces each template by its default, or failing that its bound. */
  public static Type templatesToDefaults(Type type) {
    return Substitution.toDefaults(type);
  }

  /** Turns templates into what they are inside their owner's body. */
  public static Type toArguments(Type type) {
    return Substitution.toArguments(type, List.of());
  }

  /** Replaces {@code static} and {@code $this} by the type that a member is used on. */
  public static Type staticType(Type type, Type calledOn) {
    return ((BaseType) type).bindStatic(calledOn);
  }

  /** Moves {@code static} and {@code $this} to a subclass, keeping them late-bound. */
  public static Type rebaseStatic(Type type, Type classObject) {
    return LateBinding.rebase(type, classObject);
  }

  /** Gives the conditional types on parameters their subjects, by name without the {@code $}. */
  public static Type parameters(Type type, Function<String, @Nullable Type> arguments) {
    return Substitution.parameters(type, arguments);
  }

  /** Widens a constant that binds a template, unless the template asks for constants. */
  public static Type generalizeInferred(Template template, Type type) {
    if (template.variance() == Variance.COVARIANT) {
      return type;
    }
    boolean constant = type.isConstantValue().yes() || type.isConstantArray().yes();
    boolean general =
        template.bound().equals(Types.ARRAY_KEY)
            ? constant || type.isScalar().yes()
            : constant && !template.bound().isScalar().yes();
    return general ? type.generalize(Precision.TEMPLATE_ARGUMENT) : ObjectType.inexact(type);
  }
}
