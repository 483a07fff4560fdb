package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.constantString;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.ArrayNames;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.generic.Instances;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Any object that has certain public properties. */
public final class ObjectShapeType extends InstanceType {
  private final ShapeType properties;

  private ObjectShapeType(ShapeType properties) {
    this.properties = properties;
  }

  public static Type of(ArrayShape shape) {
    return new ObjectShapeType(
        new ShapeType(
            Identity.map(
                ((ShapeType) shape).items(),
                item -> new Entry(item.key().toStringType(), item.value(), item.optional())),
            List.of(0L),
            0));
  }

  /** The type of a property in another object type; null when it is not declared there. */
  public static @Nullable Type propertyOf(Type object, Type name) {
    ArrayShape shape = object.asObjectShape();
    if (shape != null) {
      return shape.indexOf(name) < 0 ? null : shape.value(shape.indexOf(name));
    }
    for (ClassInstance instance : object.getObjectClasses()) {
      Type declared = instance.info().publicPropertyType(requireNonNull(name.stringValue()));
      if (declared != null) {
        return Instances.substitute(instance, declared, Variance.COVARIANT, object);
      }
    }
    return null;
  }

  public Type requiring(String name) {
    int at = properties.indexOf(constantString(name));
    return at < 0
        ? this
        : new ObjectShapeType(
            properties.withItem(at, properties.items().get(at).withOptional(false)));
  }

  @Override
  public Verdict covers(BaseType other) {
    return relate(other, Type::isSuperTypeOf);
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return relate(other, (ours, theirs) -> ours.accepts(theirs, strictTypes));
  }

  private Verdict relate(BaseType other, BiFunction<Type, Type, Verdict> relation) {
    if (!(other instanceof InstanceType) || other instanceof AnyObjectType) {
      return other instanceof InstanceType ? Verdict.MAYBE : Verdict.NO;
    }
    if (other instanceof ObjectType object && object.inherits("stdclass")) {
      return Verdict.MAYBE;
    }
    Verdict all = Verdict.YES;
    for (int i = 0; i < properties.size() && !all.no(); i++) {
      all = all.and(relateProperty(properties.items().get(i), other, relation));
    }
    return all;
  }

  private static Verdict relateProperty(
      Entry item, Type other, BiFunction<Type, Type, Verdict> relation) {
    String name = requireNonNull(item.key().stringValue());
    // An object of another shape may have more properties than the shape lists.
    Trinary present =
        other instanceof ObjectShapeType
            ? other.hasProperty(name).or(MAYBE)
            : other.hasProperty(name);
    Type given = propertyOf(other, item.key());
    if (given == null && present.yes()) {
      return Verdict.NO.because(() -> "$" + name + " is not a public instance property.");
    }
    Verdict has =
        item.optional() || present.yes()
            ? Verdict.YES
            : Verdict.of(present)
                .because(
                    () ->
                        "The property $"
                            + name
                            + (present.no() ? " is missing." : " can be missing."));
    return given == null ? has : has.and(relation.apply(item.value(), given));
  }

  @Override
  public Type without(BaseType other) {
    String name = other instanceof HasMemberType member ? member.propertyName() : null;
    return name == null ? this : of((ShapeType) properties.unsetOffset(constantString(name)));
  }

  @Override
  public int depth() {
    return properties.depth();
  }

  @Override
  public ArrayShape asObjectShape() {
    return properties;
  }

  @Override
  public Trinary hasProperty(String name) {
    int at = properties.indexOf(constantString(name));
    return at < 0 ? Trinary.NO : properties.isOptional(at) ? MAYBE : YES;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    Type mapped = properties.mapParts(mapper);
    return Identity.same(mapped, properties) ? this : new ObjectShapeType((ShapeType) mapped);
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return super.mapPositioned(position.compose(Variance.COVARIANT), mapper);
  }

  @Override
  public String print(Style style) {
    return "object" + ArrayNames.items(properties, style, false, properties.size());
  }

  @Override
  public int computeHash() {
    return 197 + properties.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return properties.equals(other.asObjectShape());
  }
}
