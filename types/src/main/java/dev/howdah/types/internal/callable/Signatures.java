package dev.howdah.types.internal.callable;

import static dev.howdah.types.Types.ERROR;

import dev.howdah.types.ClassInstance;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.generic.Instances;
import dev.howdah.types.internal.generic.Substitution;
import dev.howdah.types.internal.generic.TemplateType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Instantiates and prints the signatures of callable types. */
public final class Signatures {
  private Signatures() {}

  /** Whether a signature says nothing about parameters and result. */
  public static boolean isBare(Signature signature) {
    return signature.parameters().isEmpty()
        && signature.isVariadic()
        && BaseType.isOmitted(signature.returnType());
  }

  public static List<Type> parameterTypes(Signature signature) {
    List<Type> types = new ArrayList<>();
    for (Parameter parameter : signature.parameters()) {
      types.add(parameter.type());
    }
    return types;
  }

  public static @Nullable Parameter parameterAt(Signature signature, int position) {
    List<Parameter> all = signature.parameters();
    if (position < all.size()) {
      return all.get(position);
    }
    return !all.isEmpty() && all.get(all.size() - 1).isVariadic() ? all.get(all.size() - 1) : null;
  }

  /**
   * The signature with its own templates and conditional result decided by the types of arguments.
   */
  public static Signature applied(Signature signature, List<Type> arguments) {
    if (signature.templates().isEmpty() && !signature.returnType().hasUnresolvedParts()) {
      return signature;
    }
    TemplateMap inferred = TemplateMap.EMPTY;
    Map<String, Type> byName = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Parameter parameter = parameterAt(signature, i);
      if (parameter != null) {
        inferred = inferred.union(TemplateMap.infer(parameter.type(), arguments.get(i)));
        byName.put(parameter.name(), arguments.get(i));
      }
    }
    TemplateMap found = inferred;
    Function<Template, @Nullable Type> own =
        template -> {
          for (Template declared : signature.templates()) {
            if (TemplateType.areSame(declared, template)) {
              return Objects.requireNonNullElse(found.get(template.name()), ERROR);
            }
          }
          return null;
        };
    return signature.mapTypes(
        type -> Substitution.templates(Substitution.parameters(type, byName::get), own));
  }

  public static Signature mapPositioned(
      Signature signature, Variance position, BiFunction<Type, Variance, Type> mapper) {
    Variance in = position.compose(Variance.CONTRAVARIANT);
    Variance out = position.compose(Variance.COVARIANT);
    List<Parameter> parameters =
        Identity.map(
            signature.parameters(),
            parameter -> parameter.mapTypes(type -> mapper.apply(type, in)));
    Signature results =
        signature.parameters().isEmpty()
            ? signature
            : signature.toBuilder().parameters(List.of()).build();
    Signature mapped = results.mapTypes(type -> mapper.apply(type, out));
    return Identity.same(mapped, results) && Identity.same(parameters, signature.parameters())
        ? signature
        : mapped.toBuilder().parameters(parameters).build();
  }

  /** All that follows the word {@code callable} or {@code Closure}. */
  public static String print(Signature signature) {
    StringJoiner templates = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (Template template : signature.templates()) {
      templates.add(template.name() + " of " + Style.DOC.print(template.bound()));
    }
    StringJoiner parameters = new StringJoiner(", ", "(", "): ");
    for (Parameter parameter : signature.parameters()) {
      parameters.add(
          Style.DOC.print(parameter.type())
              + (parameter.isVariadic() ? " ..." : parameter.isOptional() ? "=" : ""));
    }
    Type result = signature.returnType();
    String text = Style.DOC.print(result);
    boolean wrap =
        BaseType.isPlainUnion(result)
            || ((BaseType) result).printsAsIntersection(Style.DOC)
            || (result.asSignature() != null && text.contains("("));
    return templates.toString() + parameters + (wrap ? "(" + text + ")" : text);
  }

  /** The signatures of a method as one use of its class sees them, called on {@code self}. */
  public static List<Signature> ofMethod(ClassInstance instance, String name, Type self) {
    return Identity.map(
        instance.info().methodSignatures(name),
        signature ->
            mapPositioned(
                signature,
                Variance.COVARIANT,
                (type, position) -> Instances.substitute(instance, type, position, self)));
  }
}
