package dev.howdah.reflection.internal.combined;

import static java.util.Objects.requireNonNull;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.binding.ForwardingProperty;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A property of a union, which may be any of several, or of an intersection, which is all of them.
 */
public final class CombinedProperty extends ForwardingProperty {
  private final List<PropertyReflection> properties;
  private final Combination combination;

  private CombinedProperty(List<PropertyReflection> properties, Combination combination) {
    super(properties.get(0));
    this.properties = properties;
    this.combination = combination;
  }

  public static PropertyReflection of(
      List<PropertyReflection> properties, Combination combination) {
    return properties.size() == 1
        ? properties.get(0)
        : new CombinedProperty(properties, combination);
  }

  private Type combine(Function<PropertyReflection, @Nullable Type> part) {
    return requireNonNull(combination.type(properties, part));
  }

  private boolean holds(Predicate<PropertyReflection> test) {
    return combination.holds(properties, test);
  }

  @Override
  public Type readableType() {
    return combine(PropertyReflection::readableType);
  }

  @Override
  public Type writableType() {
    // An object shape only describes reads, so it does not restrict what the class beside it takes.
    boolean skipsReadOnly = combination == Combination.ALL_OF && isWritable();
    return combine(
        property -> skipsReadOnly && !property.isWritable() ? null : property.writableType());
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
    return combination.type(properties, PropertyReflection::phpDocType);
  }

  @Override
  public Visibility visibility() {
    return combination.visibility(properties);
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
