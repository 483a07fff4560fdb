package dev.howdah.types;

import dev.howdah.types.internal.base.Identity;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@code @phpstan-assert} tag promises after a call. */
public final class Assertion {
  /** The result of the call for which an assertion holds. */
  public enum When {
    ALWAYS,
    IF_TRUE,
    IF_FALSE
  }

  private final When when;
  private final String parameter;
  private final @Nullable String property;
  private final @Nullable String method;
  private final Type type;
  private final boolean negated;
  private final boolean equality;

  private Assertion(Builder builder) {
    when = builder.when;
    parameter = builder.parameter;
    property = builder.property;
    method = builder.method;
    type = builder.type;
    negated = builder.negated;
    equality = builder.equality;
  }

  /** An assertion that always holds, on the parameter with this name. */
  public static Builder builder(String parameter, Type type) {
    return new Builder(parameter, type);
  }

  public Builder toBuilder() {
    return new Builder(parameter, type)
        .when(when)
        .property(property)
        .method(method)
        .negated(negated)
        .equality(equality);
  }

  public When when() {
    return when;
  }

  /** The name without its {@code $}, or {@code this}. */
  public String parameter() {
    return parameter;
  }

  /** The property of the parameter that is meant, if any. */
  public @Nullable String property() {
    return property;
  }

  /** The method of the parameter whose result is meant, if any. */
  public @Nullable String method() {
    return method;
  }

  /** What the subject is, or is not when the assertion is negated. */
  public Type type() {
    return type;
  }

  public boolean isNegated() {
    return negated;
  }

  /** Written with {@code =}: nothing follows from the opposite result. */
  public boolean isEquality() {
    return equality;
  }

  /** Returns itself when the type does not change. */
  public Assertion mapType(UnaryOperator<Type> mapper) {
    Type mapped = mapper.apply(type);
    return Identity.same(mapped, type) ? this : toBuilder().type(mapped).build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Assertion that
            && when == that.when
            && parameter.equals(that.parameter)
            && Objects.equals(property, that.property)
            && Objects.equals(method, that.method)
            && type.equals(that.type)
            && negated == that.negated
            && equality == that.equality);
  }

  @Override
  public int hashCode() {
    return 31 * parameter.hashCode() + type.hashCode();
  }

  /** Collects the parts of one assertion. */
  public static final class Builder {
    private When when = When.ALWAYS;
    private String parameter;
    private @Nullable String property;
    private @Nullable String method;
    private Type type;
    private boolean negated;
    private boolean equality;

    private Builder(String parameter, Type type) {
      this.parameter = parameter;
      this.type = type;
    }

    public Builder when(When when) {
      this.when = when;
      return this;
    }

    public Builder parameter(String parameter) {
      this.parameter = parameter;
      return this;
    }

    public Builder property(@Nullable String property) {
      this.property = property;
      return this;
    }

    public Builder method(@Nullable String method) {
      this.method = method;
      return this;
    }

    public Builder type(Type type) {
      this.type = type;
      return this;
    }

    public Builder negated(boolean negated) {
      this.negated = negated;
      return this;
    }

    public Builder equality(boolean equality) {
      this.equality = equality;
      return this;
    }

    public Assertion build() {
      return new Assertion(this);
    }
  }
}
