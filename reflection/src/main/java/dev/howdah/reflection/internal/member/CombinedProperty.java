package dev.howdah.reflection.internal.member;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A property of a union, which may be any of several, or of an intersection, which is all of them.
 */
public final class CombinedProperty extends ForwardingProperty {
  private final List<PropertyReflection> properties;
  private final boolean union;

  private CombinedProperty(List<PropertyReflection> properties, boolean union) {
    super(properties.get(0));
    this.properties = properties;
    this.union = union;
  }

  public static @Nullable PropertyReflection of(
      List<PropertyReflection> properties, boolean union) {
    return properties.isEmpty()
        ? null
        : properties.size() == 1 ? properties.get(0) : new CombinedProperty(properties, union);
  }

  private Type combine(Function<PropertyReflection, @Nullable Type> part) {
    List<Type> types = CombinedSignatures.collect(properties, part);
    return union ? Types.union(types) : Types.intersect(types);
  }

  private boolean holds(Predicate<PropertyReflection> test) {
    return CombinedMethod.holds(properties, union, test);
  }

  @Override
  public Type readableType() {
    return combine(PropertyReflection::readableType);
  }

  @Override
  public Type writableType() {
    return combine(PropertyReflection::writableType);
  }

  @Override
  public Type nativeType() {
    return combine(PropertyReflection::nativeType);
  }

  @Override
  public boolean hasNativeType() {
    return holds(PropertyReflection::hasNativeType);
  }

  @Override
  public @Nullable Type phpDocType() {
    return holds(property -> property.phpDocType() != null)
        ? combine(PropertyReflection::phpDocType)
        : null;
  }

  @Override
  public Visibility visibility() {
    return CombinedMethod.visibility(properties, union);
  }

  @Override
  public boolean isStatic() {
    return holds(PropertyReflection::isStatic);
  }

  @Override
  public boolean isReadable() {
    return holds(PropertyReflection::isReadable);
  }

  @Override
  public boolean isWritable() {
    return holds(PropertyReflection::isWritable);
  }

  @Override
  public boolean isAccessibleFrom(@Nullable ClassReflection caller) {
    return holds(property -> property.isAccessibleFrom(caller));
  }

  @Override
  public boolean isWritableFrom(@Nullable ClassReflection caller) {
    return holds(property -> property.isWritableFrom(caller));
  }

  @Override
  public boolean canChangeTypeAfterAssignment() {
    return holds(PropertyReflection::canChangeTypeAfterAssignment);
  }
}
