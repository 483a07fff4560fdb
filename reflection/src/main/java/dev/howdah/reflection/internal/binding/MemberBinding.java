package dev.howdah.reflection.internal.binding;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Assertion;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a member's types become on one receiver: the templates of its class are filled in, and so is
 * {@code static}.
 */
public final class MemberBinding {
  private final ClassReflection declaring;
  private final boolean generic;
  private final @Nullable Type calledOn;

  private MemberBinding(ClassReflection declaring, boolean generic, @Nullable Type calledOn) {
    this.declaring = declaring;
    this.generic = generic;
    this.calledOn = calledOn;
  }

  /**
   * For the members that {@code declaring} gives {@code receiver}. A null {@code calledOn} leaves
   * {@code static} as it is.
   */
  public static MemberBinding of(
      ClassReflection receiver, ClassReflection declaring, @Nullable Type calledOn) {
    ClassReflection ancestor =
        declaring.templateCount() == 0 ? null : receiver.findAncestor(declaring.handle().key());
    return ancestor == null
        ? new MemberBinding(declaring, false, calledOn)
        : new MemberBinding(ancestor, !ancestor.equals(declaring), calledOn);
  }

  public MethodReflection bind(MethodReflection method) {
    boolean unchanged =
        !generic
            && (calledOn == null
                || !(method instanceof StaticUsage usage
                    ? usage.mentionsStatic()
                    : mentionsStatic(method)));
    return unchanged ? method : new BoundMethod(method, this);
  }

  public PropertyReflection bind(PropertyReflection property) {
    boolean unchanged =
        !generic
            && (calledOn == null
                || !(hasStatic(property.readableType()) || hasStatic(property.writableType())));
    return unchanged ? property : new BoundProperty(property, this);
  }

  ClassReflection declaring() {
    return declaring;
  }

  public Type apply(Type type) {
    return apply(type, Variance.COVARIANT);
  }

  /**
   * A {@code static} among the receiver's own arguments means the caller's class, so it must not be
   * replaced in turn.
   */
  Type apply(Type type, Variance position) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    boolean staticFirst = generic && calledOn != null && hasStatic(calledOn.withoutStatic());
    return staticFirst
        ? withTemplates(withStatic(type), position)
        : withStatic(withTemplates(type, position));
  }

  /** In a final class, {@code static} can only be the class itself. */
  private Type withStatic(Type type) {
    if (calledOn == null) {
      return type;
    }
    Type bound = Substitutions.staticType(type, calledOn);
    List<ClassInstance> classes =
        calledOn.isStatic() && hasStatic(bound) ? calledOn.getObjectClasses() : List.of();
    if (classes.isEmpty() || !classes.get(0).info().isFinal()) {
      return bound;
    }
    return Substitutions.transform(
        bound,
        (part, inner) ->
            part.isStatic() && !part.isThis() ? part.withoutStatic() : inner.apply(part));
  }

  private Type withTemplates(Type type, Variance position) {
    if (!generic) {
      return type;
    }
    List<Template> templates = declaring.templates();
    List<Variance> projections = declaring.callSiteVariances();
    Map<String, Variance> variances = projections.isEmpty() ? Map.of() : new HashMap<>();
    for (int i = 0; i < projections.size() && i < templates.size(); i++) {
      variances.put(templates.get(i).name(), projections.get(i));
    }
    return Substitutions.templates(
        type,
        TemplateOwner.ofClass(declaring.name()),
        TemplateMap.of(templates, declaring.typeArguments()),
        variances,
        position);
  }

  Signature apply(Signature signature) {
    List<Parameter> parameters = new ArrayList<>(signature.parameters().size());
    for (Parameter parameter : signature.parameters()) {
      parameters.add(apply(parameter));
    }
    List<Template> templates = new ArrayList<>(signature.templates().size());
    for (Template template : signature.templates()) {
      templates.add(Objects.requireNonNullElse(apply(template.type()).asTemplate(), template));
    }
    List<Assertion> assertions = new ArrayList<>(signature.assertions().size());
    for (Assertion assertion : signature.assertions()) {
      assertions.add(assertion.mapType(this::apply));
    }
    Type returned = apply(signature.returnType());
    Type documented = signature.phpDocReturnType();
    Type thrown = signature.throwType();
    return signature.toBuilder()
        .templates(templates)
        .parameters(parameters)
        .assertions(assertions)
        .returnType(returned)
        .phpDocReturnType(documented.equals(signature.returnType()) ? returned : apply(documented))
        .nativeReturnType(withStatic(signature.nativeReturnType()))
        .throwType(thrown == null ? null : apply(thrown))
        .build();
  }

  private Parameter apply(Parameter parameter) {
    Parameter bound = parameter.mapTypes(type -> apply(type, Variance.CONTRAVARIANT));
    Type out = parameter.outType();
    return out == null ? bound : bound.toBuilder().outType(apply(out)).build();
  }

  public static boolean mentionsStatic(MethodReflection method) {
    for (Signature signature : method.variants()) {
      if (hasStatic(signature.returnType())
          || hasStatic(signature.nativeReturnType())
          || hasStatic(signature.throwType())) {
        return true;
      }
      for (Parameter parameter : signature.parameters()) {
        if (hasStatic(parameter.type())
            || hasStatic(parameter.outType())
            || hasStatic(parameter.closureThisType())) {
          return true;
        }
      }
      for (Assertion assertion : signature.assertions()) {
        if (hasStatic(assertion.type())) {
          return true;
        }
      }
    }
    return hasStatic(method.selfOutType());
  }

  private static boolean hasStatic(@Nullable Type type) {
    return type != null && type.hasUnresolvedParts() && type.anyPart(Type::isStatic);
  }
}
