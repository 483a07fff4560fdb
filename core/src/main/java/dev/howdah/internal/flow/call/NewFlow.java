package dev.howdah.internal.flow.call;

import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.ClassNames;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code new}, with the class's templates inferred from the constructor's arguments. */
public final class NewFlow {
  private NewFlow() {}

  public static Outcome evaluate(Flow flow, New node, State before) {
    Node reference = node.classRef();
    if (reference instanceof ClassDecl anonymous) {
      flow.execute(anonymous, before);
      ClassReflection declared = flow.reflection().declaredClass(flow.unit(), anonymous);
      return construct(flow, node, declared, declared.type(), before, before);
    }
    if (reference instanceof Name name) {
      Type type = ClassNames.instanceType(flow, name, before.frame());
      ClassReflection named =
          name.isSelf() || name.isStatic()
              ? before.frame().self()
              : flow.reflection().findClass(ClassNames.resolve(name, before.frame()));
      return construct(flow, node, named, type, before, before);
    }
    Outcome value = flow.evaluate((Expr) reference, before);
    Type type = instanceNamedBy(value.type());
    List<ClassReflection> classes = flow.reflection().classesOf(type);
    return construct(
        flow, node, classes.size() == 1 ? classes.get(0) : null, type, before, value.after());
  }

  /** What {@code new $value} makes, for a class name or another instance. */
  private static Type instanceNamedBy(Type value) {
    Type objects = value.getObjectTypeOrClassStringObjectType();
    if (objects.isThis()) {
      return Types.staticType(objects.withoutStatic());
    }
    if (objects.isObject().yes() || objects.asTemplate() != null) {
      return objects;
    }
    return objects.isError() && value.isUnion() ? Types.MIXED : Types.OBJECT;
  }

  private static Outcome construct(
      Flow flow, New node, @Nullable ClassReflection known, Type plain, State before, State start) {
    if (node.isFirstClassCallable()) {
      return flow.outcome(node, Types.ERROR, Types.ERROR, before, start);
    }
    if (known == null) {
      State after = ArgumentFlow.evaluateBlindly(flow, node, start);
      flow.mayThrowAnything(node, after);
      flow.possiblyImpure(node, "new", "instantiation of unknown class");
      return flow.outcome(node, plain, plain, before, after);
    }
    boolean isNamed = !(node.classRef() instanceof Expr);
    List<Template> templates = isNamed ? known.templates() : List.of();
    ClassReflection open =
        templates.isEmpty() ? known : known.withTypeArguments(typesOf(templates));
    MethodReflection constructor = open.constructor();
    if (constructor == null) {
      Type type = isNamed ? instance(known, plain, TemplateMap.EMPTY) : plain;
      State after = ArgumentFlow.evaluateBlindly(flow, node, start);
      if (!isNamed && !known.isFinal()) {
        // The value may name a subclass that has a constructor.
        Throws.ofDeclared(flow, node, null, after);
      }
      return flow.outcome(node, type, plain, before, after);
    }
    ResolvedCall call =
        ArgumentFlow.evaluate(flow, node, CallTarget.ofMethod(flow, constructor, plain), start);
    Type type =
        call.declaredSignature().returnType().isExplicitNever()
            ? Types.EXPLICIT_NEVER
            : CallResults.byExtension(flow, call);
    if (type == null) {
      TemplateMap inferred = templates.isEmpty() ? TemplateMap.EMPTY : call.inferredTemplates();
      type = isNamed ? instance(known, plain, inferred) : plain;
    }
    return flow.outcome(node, type, plain, before, CallEffects.apply(flow, call, type))
        .withCall(call);
  }

  private static List<Type> typesOf(List<Template> templates) {
    List<Type> types = new ArrayList<>();
    for (Template template : templates) {
      types.add(template.type());
    }
    return types;
  }

  private static Type instance(ClassReflection known, Type plain, TemplateMap inferred) {
    Type type = plain.withoutStatic();
    if (!known.templates().isEmpty()) {
      List<Type> arguments = new ArrayList<>();
      for (Template template : known.templates()) {
        Type value = inferred.get(template.name());
        arguments.add(
            value != null
                ? Substitutions.generalizeInferred(template, value)
                : fallback(template, TemplateMap.of(known.templates(), arguments)));
      }
      type = Types.object(known.handle(), arguments);
    }
    return plain.isStatic() && !known.isFinal() ? Types.staticType(type) : Types.exactObject(type);
  }

  /** What a template is when nothing infers it; that may refer to the templates before it. */
  private static Type fallback(Template template, TemplateMap earlier) {
    return Substitutions.templates(
            Objects.requireNonNullElse(template.defaultType(), template.bound()), null, earlier)
        .templatesToBounds();
  }

  /** A generic object whose constructor says nothing of its templates takes the property's. */
  public static Outcome storedIn(Flow flow, Outcome created, Type propertyType) {
    BoundCall call = created.call();
    List<ClassReflection> classes = flow.reflection().classesOf(created.type());
    if (classes.size() != 1 || classes.get(0).templates().isEmpty()) {
      return created;
    }
    if (call != null) {
      for (Parameter parameter : call.declaredSignature().parameters()) {
        if (parameter.type().anyPart(part -> part.asTemplate() != null)) {
          return created;
        }
      }
    }
    Type wanted = Types.removeNull(propertyType);
    boolean fits =
        !wanted.isNever()
            && flow.reflection().objectType(classes.get(0).name()).isSuperTypeOf(wanted).yes();
    return fits ? flow.record(created.typed(wanted, created.nativeType())) : created;
  }
}
