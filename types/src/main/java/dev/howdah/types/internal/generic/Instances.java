package dev.howdah.types.internal.generic;

import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.EXPLICIT_MIXED;
import static dev.howdah.types.Types.MIXED;

import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of a class as one use of it, with its type arguments, sees them. */
public final class Instances {
  public record Instance(ClassInfo info, List<Type> typeArguments, List<Variance> variances)
      implements ClassInstance {}

  private Instances() {}

  public static Variance variance(List<Variance> variances, int position) {
    return position < variances.size() ? variances.get(position) : Variance.INVARIANT;
  }

  /** What a template stands for when no argument is given. */
  private static Type fallback(Template template) {
    Type type = template.defaultType() != null ? template.defaultType() : template.bound();
    return type.equals(EXPLICIT_MIXED) && template.defaultType() == null
        ? MIXED
        : Substitution.toDefaults(type);
  }

  public static Type substitute(
      ClassInstance instance, Type declared, Variance position, Type self) {
    return substitute(
        instance, declared, position, self, template -> Substitution.toDefaults(template.type()));
  }

  private static Type substitute(
      ClassInstance instance,
      Type declared,
      Variance position,
      Type self,
      Function<Template, Type> unstated) {
    if (!declared.hasUnresolvedParts()) {
      return declared;
    }
    List<Template> templates = instance.info().templates();
    // A static among the arguments means the class that wrote it, and not this instance.
    boolean staticFirst = mentionsStatic(instance.typeArguments());
    Type substituted =
        Substitution.templates(
            staticFirst ? ((BaseType) declared).bindStatic(self) : declared,
            position,
            template -> {
              int at = indexOf(templates, template);
              if (at < 0) {
                return null;
              }
              return at < instance.typeArguments().size()
                  ? instance.typeArguments().get(at)
                  : unstated.apply(template);
            },
            template -> variance(instance.variances(), indexOf(templates, template)));
    return staticFirst ? substituted : ((BaseType) substituted).bindStatic(self);
  }

  private static boolean mentionsStatic(List<Type> arguments) {
    for (Type argument : arguments) {
      if (argument.hasUnresolvedParts() && argument.anyPart(Type::isStatic)) {
        return true;
      }
    }
    return false;
  }

  private static int indexOf(List<Template> templates, Template wanted) {
    for (int i = 0; i < templates.size(); i++) {
      if (TemplateType.areSame(templates.get(i), wanted)) {
        return i;
      }
    }
    return -1;
  }

  /** The class or one of its ancestors, with the arguments that it gets from this use. */
  public static @Nullable ClassInstance ancestor(ClassInstance instance, String key, Type self) {
    if (instance.info().handle().key().equals(key)) {
      return instance;
    }
    ClassInstance declared = instance.info().ancestor(key);
    if (declared == null || declared.typeArguments().isEmpty()) {
      return declared;
    }
    ClassInstance plain = new Instance(instance.info(), instance.typeArguments(), List.of());
    List<Variance> variances = new ArrayList<>();
    for (int i = 0; i < declared.typeArguments().size(); i++) {
      Template passed = declared.typeArguments().get(i).asTemplate();
      int at = passed == null ? -1 : indexOf(instance.info().templates(), passed);
      variances.add(
          at < 0 ? variance(declared.variances(), i) : variance(instance.variances(), at));
    }
    return new Instance(
        declared.info(),
        Identity.map(
            declared.typeArguments(),
            type -> substitute(plain, type, Variance.INVARIANT, self, Instances::fallback)),
        variances);
  }

  public static Type argument(
      ClassInstance instance, String ancestorKey, String templateName, Type self) {
    ClassInstance ancestor = ancestor(instance, ancestorKey, self);
    if (ancestor == null) {
      return ERROR;
    }
    List<Template> templates = ancestor.info().templates();
    for (int i = 0; i < templates.size(); i++) {
      if (templates.get(i).name().equals(templateName)) {
        Variance projection = variance(ancestor.variances(), i);
        if (projection == Variance.BIVARIANT || projection == Variance.CONTRAVARIANT) {
          return templates.get(i).bound();
        }
        return i < ancestor.typeArguments().size()
            ? ancestor.typeArguments().get(i)
            : fallback(templates.get(i));
      }
    }
    return ERROR;
  }
}
