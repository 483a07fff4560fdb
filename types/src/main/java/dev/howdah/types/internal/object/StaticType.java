package dev.howdah.types.internal.object;

import static dev.howdah.types.Types.intersect;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Compound;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.StandInType;
import dev.howdah.types.internal.base.Style;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code static} or {@code $this}: some subclass of a class, which the call decides. */
public final class StaticType extends StandInType implements Compound {
  private final ObjectType object;
  private final boolean isThis;

  private StaticType(ObjectType object, boolean isThis) {
    this.object = object;
    this.isThis = isThis;
  }

  /** A type that is not one class has no late-bound form, and is returned as it is. */
  public static Type of(Type type, boolean isThis) {
    Type plain = ObjectType.inexact(type.withoutStatic());
    return plain instanceof ObjectType object ? new StaticType(object, isThis) : plain;
  }

  @Override
  public ObjectType target() {
    return object;
  }

  @Override
  public String namedClass() {
    return object.namedClass();
  }

  @Override
  public Verdict contains(BaseType other) {
    if (other instanceof StaticType that) {
      // A native static has no way to state arguments, so it leaves room for a static<U>.
      boolean anyArguments =
          !isThis
              && object.getSubtractedType() == null
              && LateBinding.hasOwnTemplates(object)
              && !LateBinding.hasOwnTemplates(that.object);
      return (anyArguments ? Types.object(object.handle()) : object)
          .isSuperTypeOf(that.object)
          .and(isThis && !that.isThis ? Verdict.MAYBE : Verdict.YES);
    }
    if (other instanceof Compound compound) {
      return compound.isSubTypeOf(this);
    }
    Verdict named = object.isSuperTypeOf(other);
    return !isThis
            && other instanceof ClassBackedType that
            && ((ClassBackedType) ObjectType.inexact(that)).isFinal()
        ? named
        : named.and(Verdict.MAYBE);
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    if (other instanceof StaticType that) {
      return isThis && !that.isThis ? Verdict.NO : object.accepts(that.object, strictTypes);
    }
    if (other instanceof Compound compound) {
      return compound.isAcceptedBy(this, strictTypes);
    }
    return object.isFinal() && (!isThis || other instanceof EnumCaseType)
        ? object.accepts(other, strictTypes)
        : Verdict.NO;
  }

  @Override
  public Verdict isSubTypeOf(BaseType other) {
    return other.isSuperTypeOf(object);
  }

  @Override
  public Verdict isAcceptedBy(BaseType other, boolean strictTypes) {
    return other.accepts(object, strictTypes);
  }

  @Override
  public boolean isStatic() {
    return true;
  }

  @Override
  public boolean isThis() {
    return isThis;
  }

  @Override
  public Type withoutStatic() {
    return object;
  }

  @Override
  public @Nullable Type getSubtractedType() {
    return object.getSubtractedType();
  }

  @Override
  public Type withSubtraction(@Nullable Type subtracted) {
    return around(object.withSubtraction(subtracted));
  }

  @Override
  public Type without(BaseType other) {
    return around(object.without(other));
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    return around(object.mapParts(mapper));
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return around(object.mapPositioned(position, mapper));
  }

  private Type around(Type changed) {
    if (changed instanceof ObjectType that && that.handle().key().equals(object.handle().key())) {
      return Identity.same(that, object) ? this : new StaticType(that, isThis);
    }
    return intersect(changed, withoutSubtraction());
  }

  @Override
  public String print(Style style) {
    String word = isThis ? "$this" : "static";
    return style == Style.DOC ? word : word + "(" + object.print(style) + ")";
  }

  @Override
  public int computeHash() {
    return (isThis ? 223 : 227) + object.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof StaticType that && isThis == that.isThis && object.equals(that.object);
  }

  @Override
  public Type bindStatic(Type calledOn) {
    Type mapped = super.bindStatic(calledOn);
    return mapped instanceof StaticType written ? LateBinding.bind(written, calledOn) : mapped;
  }
}
