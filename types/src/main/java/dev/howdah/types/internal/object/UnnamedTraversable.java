package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.YES;

import dev.howdah.types.ClassHandle;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Style;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The {@code Traversable} that is left of an {@code iterable}, which has no symbols to look the
 * interface up in.
 */
public final class UnnamedTraversable extends InstanceType {
  private final IterableType items;

  public UnnamedTraversable(Type key, Type value) {
    items = new IterableType(key, value);
  }

  /** The same type as an ordinary one, named through the symbols of any class. */
  public BaseType named(ClassHandle any) {
    return (BaseType) items.traversables(any);
  }

  @Override
  public Verdict covers(BaseType other) {
    return other instanceof InstanceType ? items.covers(other) : Verdict.NO;
  }

  @Override
  public Trinary isIterable() {
    return YES;
  }

  @Override
  public Type getIterableKeyType() {
    return items.getIterableKeyType();
  }

  @Override
  public Type getIterableValueType() {
    return items.getIterableValueType();
  }

  @Override
  public Type getTemplateType(String ancestorClass, String templateName) {
    return items.getTemplateType(ancestorClass, templateName);
  }

  @Override
  public List<String> getObjectClassNames() {
    return List.of("Traversable");
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    Type mapped = items.mapParts(mapper);
    return Identity.same(mapped, items)
        ? this
        : new UnnamedTraversable(mapped.getIterableKeyType(), mapped.getIterableValueType());
  }

  @Override
  public String print(Style style) {
    return "Traversable<"
        + style.print(getIterableKeyType())
        + ", "
        + style.print(getIterableValueType())
        + ">";
  }

  @Override
  public int computeHash() {
    return 193 + items.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof UnnamedTraversable that && items.equals(that.items);
  }
}
