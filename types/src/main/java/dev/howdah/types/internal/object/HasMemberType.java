package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.STRING;

import dev.howdah.types.PhpStrings;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.Accessory;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.OpenType;
import dev.howdah.types.internal.base.Style;
import org.jspecify.annotations.Nullable;

/** An object or class name that has a certain method or property. */
public final class HasMemberType extends OpenType implements Accessory {
  private final boolean method;
  private final String name;

  private HasMemberType(boolean method, String name) {
    this.method = method;
    this.name = name;
  }

  public static Type ofMethod(String name) {
    return new HasMemberType(true, name);
  }

  public static Type ofProperty(String name) {
    return new HasMemberType(false, name);
  }

  public @Nullable String propertyName() {
    return method ? null : name;
  }

  private boolean isMethod(String other) {
    return method && PhpStrings.toLowerCase(name).equals(PhpStrings.toLowerCase(other));
  }

  @Override
  public boolean overlaps(Type kind) {
    return !kind.isObject().no() || !kind.isClassString().no();
  }

  @Override
  public Verdict covers(BaseType other) {
    if (other.isString().yes()) {
      return Verdict.of(other.isClassString().and(MAYBE));
    }
    return Verdict.of(method ? other.hasMethod(name) : other.hasProperty(name));
  }

  @Override
  public Trinary hasMethod(String other) {
    return isMethod(other) ? YES : MAYBE;
  }

  @Override
  public Trinary hasProperty(String other) {
    return !method && name.equals(other) ? YES : MAYBE;
  }

  @Override
  public Trinary canCallMethods() {
    return YES;
  }

  @Override
  public Trinary canAccessProperties() {
    return YES;
  }

  @Override
  public Trinary isCallable() {
    return hasMethod("__invoke");
  }

  @Override
  public Type toStringType() {
    return isMethod("__toString") ? STRING : ERROR;
  }

  @Override
  public Type getClassStringObjectType() {
    return this;
  }

  @Override
  public Type getObjectTypeOrClassStringObjectType() {
    return this;
  }

  @Override
  public String print(Style style) {
    return (method ? "hasMethod(" : "hasProperty(") + name + ")";
  }

  @Override
  public int computeHash() {
    return 179 + PhpStrings.toLowerCase(name).hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof HasMemberType that
        && method == that.method
        && (name.equals(that.name) || isMethod(that.name));
  }
}
