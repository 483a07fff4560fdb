package dev.howdah.types.internal;

import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.OBJECT;
import static dev.howdah.types.Types.intersect;

import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ArrayLikeType;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.LateType;
import dev.howdah.types.internal.callable.Signatures;
import dev.howdah.types.internal.compound.IntersectionType;
import dev.howdah.types.internal.compound.UnionType;
import dev.howdah.types.internal.generic.Instances;
import dev.howdah.types.internal.generic.Substitution;
import dev.howdah.types.internal.generic.TemplateFindings;
import dev.howdah.types.internal.generic.TemplateType;
import dev.howdah.types.internal.object.ObjectShapeType;
import dev.howdah.types.internal.object.ObjectType;
import dev.howdah.types.internal.object.UnnamedTraversable;
import dev.howdah.types.internal.scalar.StringType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Matches a declared type against a given one to find what its templates stand for. */
public final class TemplateInference {
  private TemplateInference() {}

  public static TemplateFindings infer(Type declared, Type given) {
    if (!declared.hasUnresolvedParts() || declared instanceof LateType) {
      return TemplateFindings.NONE;
    }
    if (declared instanceof TemplateType template) {
      return ofTemplate(template, given);
    }
    if (declared instanceof UnionType) {
      return ofUnion(declared.unionMembers(), given);
    }
    if (declared instanceof IntersectionType) {
      return combined(
          declared.intersectionMembers(),
          member -> infer(member, given),
          TemplateFindings::intersect);
    }
    if (given.isUnion()) {
      return combined(
          given.unionMembers(),
          member -> infer(declared, member),
          given.isBenevolent() ? TemplateFindings::benevolentUnion : TemplateFindings::union);
    }
    if (given instanceof IntersectionType && !(declared instanceof StringType)) {
      return combined(
          given.intersectionMembers(),
          member -> infer(declared, member),
          TemplateFindings::intersect);
    }
    return ofLeaf(declared.withoutStatic(), given instanceof LateType late ? late.target() : given);
  }

  private static <T> TemplateFindings combined(
      List<T> items,
      Function<T, TemplateFindings> each,
      BinaryOperator<TemplateFindings> combiner) {
    TemplateFindings all = TemplateFindings.NONE;
    for (T item : items) {
      all = combiner.apply(all, each.apply(item));
    }
    return all;
  }

  private static TemplateFindings ofTemplate(TemplateType template, Type given) {
    TemplateFindings inner = infer(template.bound(), given);
    Type bound =
        Substitution.templates(
            template.bound(), part -> Objects.requireNonNullElse(inner.get(part.name()), ERROR));
    boolean fits =
        bound.isSuperTypeOf(given).yes()
            || (given.isBenevolent() && bound.accepts(given, true).yes() && bound.isUnion());
    return fits ? TemplateFindings.of(Map.of(template.name(), given)).union(inner) : inner;
  }

  /**
   * A member without templates takes its share first, and a bare template only gets what nothing
   * else matches.
   */
  private static TemplateFindings ofUnion(List<Type> members, Type given) {
    Type rest = given;
    if (given instanceof UnionType) {
      rest = given.mapParts(part -> isTaken(members, part) ? NEVER : part);
      if (rest.isNever()) {
        return TemplateFindings.NONE;
      }
    }
    Type received = rest;
    TemplateFindings structured =
        combined(
            members,
            member -> isBare(member) ? TemplateFindings.NONE : infer(member, received),
            TemplateFindings::union);
    if (!structured.isEmpty()) {
      return structured;
    }
    TemplateFindings named =
        combined(
            members,
            member ->
                member instanceof StringType ? infer(member, received) : TemplateFindings.NONE,
            TemplateFindings::union);
    return !named.isEmpty() && received.isClassString().yes()
        ? named
        : combined(members, member -> infer(member, received), TemplateFindings::union);
  }

  private static boolean isTaken(List<Type> members, Type given) {
    for (Type member : members) {
      if (!member.hasUnresolvedParts() && member.isSuperTypeOf(given).yes()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBare(Type member) {
    return member instanceof TemplateType
        || (member instanceof StringType text && text.named() instanceof TemplateType);
  }

  private static TemplateFindings ofLeaf(Type declared, Type given) {
    if (declared instanceof ArrayLikeType && !given.isArray().yes()) {
      return TemplateFindings.NONE;
    }
    if (declared instanceof ArrayType array) {
      return ofItems(array.keyType(), declared, given);
    }
    if (declared instanceof ShapeType shape) {
      return ofShape(
          shape, key -> given.hasOffsetValueType(key).no() ? null : given.getOffsetValueType(key));
    }
    if (declared instanceof StringType text && text.named() != null) {
      return ofClassString(text.named(), given);
    }
    if (declared instanceof ObjectType object) {
      return ofObject(object, given);
    }
    if (declared.asObjectShape() instanceof ShapeType shape) {
      return ofShape(shape, name -> ObjectShapeType.propertyOf(given, name));
    }
    Signature signature = declared.asSignature();
    if (signature != null) {
      List<Signature> candidates = given.isCallable().yes() ? given.getCallSignatures() : List.of();
      return combined(
          candidates, theirs -> ofSignature(signature, theirs), TemplateFindings::union);
    }
    return declared.isIterable().and(given.isIterable()).yes()
        ? ofItems(declared.getIterableKeyType(), declared, given)
        : TemplateFindings.NONE;
  }

  private static TemplateFindings ofShape(ShapeType shape, Function<Type, @Nullable Type> givenAt) {
    return combined(
        shape.items(),
        item -> {
          Type given = givenAt.apply(item.key());
          return given == null ? TemplateFindings.NONE : infer(item.value(), given);
        },
        TemplateFindings::union);
  }

  private static TemplateFindings ofItems(Type key, Type declared, Type given) {
    return infer(key, given.getIterableKeyType())
        .union(infer(declared.getIterableValueType(), given.getIterableValueType()));
  }

  private static TemplateFindings ofClassString(Type named, Type given) {
    if (given.stringValue() == null && !given.isClassString().yes()) {
      return TemplateFindings.NONE;
    }
    Type object = given.getClassStringObjectType();
    if (object.isError()) {
      return TemplateFindings.NONE;
    }
    return infer(
        named,
        object.equals(OBJECT) && named instanceof TemplateType template
            ? intersect(template.bound(), OBJECT)
            : object);
  }

  private static TemplateFindings ofObject(ObjectType declared, Type given) {
    ClassInfo info = declared.info();
    Type source =
        given instanceof UnnamedTraversable traversable
            ? traversable.named(declared.handle())
            : given;
    TemplateFindings all = TemplateFindings.NONE;
    for (ClassInstance instance : source.getObjectClasses()) {
      ClassInstance ancestor =
          info == null ? null : Instances.ancestor(instance, info.handle().key(), source);
      for (int i = 0;
          ancestor != null
              && i < declared.arguments().size()
              && i < ancestor.info().templates().size();
          i++) {
        Type argument =
            i < ancestor.typeArguments().size()
                ? ancestor.typeArguments().get(i)
                : Substitution.toDefaults(ancestor.info().templates().get(i).type());
        all = all.union(infer(declared.arguments().get(i), argument));
      }
    }
    return all;
  }

  private static TemplateFindings ofSignature(Signature ours, Signature given) {
    // The templates that are being inferred can only be passed on as their bounds.
    List<Type> arguments =
        Identity.map(
            Signatures.parameterTypes(ours),
            type -> Substitution.templates(type, template -> ERROR));
    Signature theirs = Signatures.applied(given, arguments);
    TemplateFindings all = TemplateFindings.NONE;
    for (int i = 0; i < ours.parameters().size(); i++) {
      Type declared = ours.parameters().get(i).type();
      Parameter parameter = Signatures.parameterAt(theirs, i);
      Type received =
          parameter != null
              ? parameter.type()
              : declared instanceof TemplateType ? declared.templatesToBounds() : NEVER;
      all = all.union(infer(declared, received).toLowerBounds());
    }
    return all.union(infer(ours.returnType(), theirs.returnType()));
  }
}
