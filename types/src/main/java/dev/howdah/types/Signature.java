package dev.howdah.types;

import dev.howdah.types.internal.base.Identity;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a function, method or callable takes and gives. */
public final class Signature {
  /** The signature of a bare {@code callable}: anything in, anything out. */
  public static final Signature UNKNOWN = builder().variadic(true).build();

  private final List<Template> templates;
  private final List<Parameter> parameters;
  private final boolean variadic;
  private final Type returnType;
  private final Type nativeReturnType;
  private final Type phpDocReturnType;
  private final @Nullable Type throwType;
  private final Trinary pure;
  private final boolean acceptsNamedArguments;
  private final Trinary mustUseResult;
  private final List<Assertion> assertions;

  private Signature(Builder builder) {
    templates = builder.templates;
    parameters = builder.parameters;
    variadic = builder.variadic;
    returnType = builder.returnType;
    nativeReturnType = builder.nativeReturnType;
    phpDocReturnType = builder.phpDocReturnType;
    throwType = builder.throwType;
    pure = builder.pure;
    acceptsNamedArguments = builder.acceptsNamedArguments;
    mustUseResult = builder.mustUseResult;
    assertions = builder.assertions;
  }

  /** Starts from a signature that takes nothing and returns implicit {@code mixed}. */
  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return new Builder()
        .templates(templates)
        .parameters(parameters)
        .variadic(variadic)
        .returnType(returnType)
        .nativeReturnType(nativeReturnType)
        .phpDocReturnType(phpDocReturnType)
        .throwType(throwType)
        .pure(pure)
        .acceptsNamedArguments(acceptsNamedArguments)
        .mustUseResult(mustUseResult)
        .assertions(assertions);
  }

  /** Its own type parameters, without those of its class. */
  public List<Template> templates() {
    return templates;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** The native and the PHPDoc type combined. */
  public Type returnType() {
    return returnType;
  }

  /** Implicit {@code mixed} when there is none. */
  public Type nativeReturnType() {
    return nativeReturnType;
  }

  /** Implicit {@code mixed} when there is none. */
  public Type phpDocReturnType() {
    return phpDocReturnType;
  }

  /** {@code void} when it throws nothing, and null when that is unknown. */
  public @Nullable Type throwType() {
    return throwType;
  }

  /** Maybe when it is neither declared nor known to be pure or impure. */
  public Trinary isPure() {
    return pure;
  }

  /** False under {@code @no-named-arguments}. */
  public boolean acceptsNamedArguments() {
    return acceptsNamedArguments;
  }

  /** Whether the callee is marked {@code #[\NoDiscard]}; maybe when only its type is known. */
  public Trinary mustUseResult() {
    return mustUseResult;
  }

  public List<Assertion> assertions() {
    return assertions;
  }

  /** Whether it takes any number of arguments, by a last variadic parameter or otherwise. */
  public boolean isVariadic() {
    return variadic
        || (!parameters.isEmpty() && parameters.get(parameters.size() - 1).isVariadic());
  }

  /** Maps every type but the native ones; returns itself when none changes. */
  public Signature mapTypes(UnaryOperator<Type> mapper) {
    List<Parameter> mappedParameters =
        Identity.map(parameters, parameter -> parameter.mapTypes(mapper));
    List<Assertion> mappedAssertions =
        Identity.map(assertions, assertion -> assertion.mapType(mapper));
    Type returned = mapper.apply(returnType);
    Type doc =
        phpDocReturnType.equals(returnType)
            ? returned
            : phpDocReturnType.equals(Types.MIXED)
                ? phpDocReturnType
                : mapper.apply(phpDocReturnType);
    Type thrown = throwType == null ? null : mapper.apply(throwType);
    if (Identity.same(mappedParameters, parameters)
        && Identity.same(mappedAssertions, assertions)
        && Identity.same(returned, returnType)
        && Identity.same(doc, phpDocReturnType)
        && Identity.same(thrown, throwType)) {
      return this;
    }
    return toBuilder()
        .parameters(mappedParameters)
        .assertions(mappedAssertions)
        .returnType(returned)
        .phpDocReturnType(doc)
        .throwType(thrown)
        .build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Signature that
            && templates.equals(that.templates)
            && parameters.equals(that.parameters)
            && variadic == that.variadic
            && returnType.equals(that.returnType)
            && nativeReturnType.equals(that.nativeReturnType)
            && phpDocReturnType.equals(that.phpDocReturnType)
            && Objects.equals(throwType, that.throwType)
            && pure == that.pure
            && acceptsNamedArguments == that.acceptsNamedArguments
            && mustUseResult.yes() == that.mustUseResult.yes()
            && assertions.equals(that.assertions));
  }

  @Override
  public int hashCode() {
    return 31 * parameters.hashCode() + returnType.hashCode();
  }

  /** Collects the parts of one signature. */
  public static final class Builder {
    private List<Template> templates = List.of();
    private List<Parameter> parameters = List.of();
    private boolean variadic;
    private Type returnType = Types.MIXED;
    private Type nativeReturnType = Types.MIXED;
    private Type phpDocReturnType = Types.MIXED;
    private @Nullable Type throwType;
    private Trinary pure = Trinary.MAYBE;
    private boolean acceptsNamedArguments = true;
    private Trinary mustUseResult = Trinary.MAYBE;
    private List<Assertion> assertions = List.of();

    private Builder() {}

    public Builder templates(List<Template> templates) {
      this.templates = List.copyOf(templates);
      return this;
    }

    public Builder parameters(List<Parameter> parameters) {
      this.parameters = List.copyOf(parameters);
      return this;
    }

    public Builder variadic(boolean variadic) {
      this.variadic = variadic;
      return this;
    }

    public Builder returnType(Type returnType) {
      this.returnType = returnType;
      return this;
    }

    public Builder nativeReturnType(Type nativeReturnType) {
      this.nativeReturnType = nativeReturnType;
      return this;
    }

    public Builder phpDocReturnType(Type phpDocReturnType) {
      this.phpDocReturnType = phpDocReturnType;
      return this;
    }

    public Builder throwType(@Nullable Type throwType) {
      this.throwType = throwType;
      return this;
    }

    public Builder pure(Trinary pure) {
      this.pure = pure;
      return this;
    }

    public Builder acceptsNamedArguments(boolean acceptsNamedArguments) {
      this.acceptsNamedArguments = acceptsNamedArguments;
      return this;
    }

    public Builder mustUseResult(Trinary mustUseResult) {
      this.mustUseResult = mustUseResult;
      return this;
    }

    public Builder assertions(List<Assertion> assertions) {
      this.assertions = List.copyOf(assertions);
      return this;
    }

    public Signature build() {
      return new Signature(this);
    }
  }
}
