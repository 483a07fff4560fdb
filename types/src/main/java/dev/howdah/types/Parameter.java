package dev.howdah.types;

import dev.howdah.types.internal.base.Identity;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One parameter of a {@link Signature}. */
public final class Parameter {

  private final String name;
  private final Type type;
  private final Type nativeType;
  private final Type phpDocType;
  private final boolean optional;
  private final boolean variadic;
  private final Passing passing;
  private final @Nullable Type defaultValue;
  private final @Nullable Type outType;
  private final @Nullable Type closureThisType;
  private final Trinary immediatelyInvokedCallable;

  private Parameter(Builder builder) {
    name = builder.name;
    type = builder.type;
    nativeType = builder.nativeType;
    phpDocType = builder.phpDocType;
    optional = builder.optional;
    variadic = builder.variadic;
    passing = builder.passing;
    defaultValue = builder.defaultValue;
    outType = builder.outType;
    closureThisType = builder.closureThisType;
    immediatelyInvokedCallable = builder.immediatelyInvokedCallable;
  }

  /** A required parameter that is passed by value, with no native or PHPDoc type of its own. */
  public static Builder builder(String name, Type type) {
    return new Builder(name, type);
  }

  public Builder toBuilder() {
    return new Builder(name, type)
        .nativeType(nativeType)
        .phpDocType(phpDocType)
        .optional(optional)
        .variadic(variadic)
        .passing(passing)
        .defaultValue(defaultValue)
        .outType(outType)
        .closureThisType(closureThisType)
        .immediatelyInvokedCallable(immediatelyInvokedCallable);
  }

  /** Without the {@code $}; empty when a callable type gives none. */
  public String name() {
    return name;
  }

  /** The native and the PHPDoc type combined; of one argument, for a variadic parameter. */
  public Type type() {
    return type;
  }

  /** Implicit {@code mixed} when there is none. */
  public Type nativeType() {
    return nativeType;
  }

  /** Implicit {@code mixed} when there is none. */
  public Type phpDocType() {
    return phpDocType;
  }

  /** Whether a call may leave it out, which it may not when a required parameter follows. */
  public boolean isOptional() {
    return optional;
  }

  public boolean isVariadic() {
    return variadic;
  }

  public Passing passing() {
    return passing;
  }

  /** The type of the default value; null when there is none. */
  public @Nullable Type defaultValue() {
    return defaultValue;
  }

  /** What {@code @param-out} says that the variable holds after the call; null without the tag. */
  public @Nullable Type outType() {
    return outType;
  }

  /** What {@code $this} is in a closure that is passed here; null when no tag says. */
  public @Nullable Type closureThisType() {
    return closureThisType;
  }

  /** Whether a callable that is passed here runs during the call; maybe when no tag says. */
  public Trinary isImmediatelyInvokedCallable() {
    return immediatelyInvokedCallable;
  }

  public boolean hasNativeType() {
    return !nativeType.isMixed() || nativeType.isExplicitMixed();
  }

  public boolean isByReference() {
    return passing != Passing.BY_VALUE;
  }

  /** Maps every type but the native one; returns itself when none changes. */
  public Parameter mapTypes(UnaryOperator<Type> mapper) {
    Type mapped = mapper.apply(type);
    Type doc =
        phpDocType.equals(type)
            ? mapped
            : phpDocType.equals(Types.MIXED) ? phpDocType : mapper.apply(phpDocType);
    Type out = outType == null ? null : mapper.apply(outType);
    Type closureThis = closureThisType == null ? null : mapper.apply(closureThisType);
    if (Identity.same(mapped, type)
        && Identity.same(doc, phpDocType)
        && Identity.same(out, outType)
        && Identity.same(closureThis, closureThisType)) {
      return this;
    }
    return toBuilder()
        .type(mapped)
        .phpDocType(doc)
        .outType(out)
        .closureThisType(closureThis)
        .build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Parameter that
            && name.equals(that.name)
            && type.equals(that.type)
            && nativeType.equals(that.nativeType)
            && phpDocType.equals(that.phpDocType)
            && optional == that.optional
            && variadic == that.variadic
            && passing == that.passing
            && Objects.equals(defaultValue, that.defaultValue)
            && Objects.equals(outType, that.outType)
            && Objects.equals(closureThisType, that.closureThisType)
            && immediatelyInvokedCallable == that.immediatelyInvokedCallable);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + type.hashCode();
  }

  /** Collects the parts of one parameter. */
  public static final class Builder {
    private String name;
    private Type type;
    private Type nativeType = Types.MIXED;
    private Type phpDocType = Types.MIXED;
    private boolean optional;
    private boolean variadic;
    private Passing passing = Passing.BY_VALUE;
    private @Nullable Type defaultValue;
    private @Nullable Type outType;
    private @Nullable Type closureThisType;
    private Trinary immediatelyInvokedCallable = Trinary.MAYBE;

    private Builder(String name, Type type) {
      this.name = name;
      this.type = type;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder type(Type type) {
      this.type = type;
      return this;
    }

    public Builder nativeType(Type nativeType) {
      this.nativeType = nativeType;
      return this;
    }

    public Builder phpDocType(Type phpDocType) {
      this.phpDocType = phpDocType;
      return this;
    }

    public Builder optional(boolean optional) {
      this.optional = optional;
      return this;
    }

    public Builder variadic(boolean variadic) {
      this.variadic = variadic;
      return this;
    }

    public Builder passing(Passing passing) {
      this.passing = passing;
      return this;
    }

    public Builder defaultValue(@Nullable Type defaultValue) {
      this.defaultValue = defaultValue;
      return this;
    }

    public Builder outType(@Nullable Type outType) {
      this.outType = outType;
      return this;
    }

    public Builder closureThisType(@Nullable Type closureThisType) {
      this.closureThisType = closureThisType;
      return this;
    }

    public Builder immediatelyInvokedCallable(Trinary immediatelyInvokedCallable) {
      this.immediatelyInvokedCallable = immediatelyInvokedCallable;
      return this;
    }

    public Parameter build() {
      return new Parameter(this);
    }
  }
}
