package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.TRUE;
import static dev.howdah.types.Types.bool;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Precision;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Style;
import java.util.List;

/** {@code true}, {@code false} or either. */
public final class BoolType extends ScalarType {
  private final Trinary truth;

  public BoolType(Trinary truth) {
    this.truth = truth;
  }

  private Type either(Type ifFalse, Type ifTrue) {
    return truth.yes() ? ifTrue : truth.no() ? ifFalse : union(ifFalse, ifTrue);
  }

  @Override
  public Verdict covers(BaseType other) {
    if (!(other instanceof BoolType that)) {
      return Verdict.NO;
    }
    return truth.maybe() ? Verdict.YES : Verdict.of(truth.yes() ? that.truth : that.truth.negate());
  }

  @Override
  public Type without(BaseType other) {
    return other instanceof BoolType that ? bool(that.truth.negate()) : this;
  }

  @Override
  public boolean isUnit() {
    return !truth.maybe();
  }

  @Override
  public Trinary isBoolean() {
    return YES;
  }

  @Override
  public Trinary isTrue() {
    return truth;
  }

  @Override
  public Trinary isFalse() {
    return truth.negate();
  }

  @Override
  public List<Type> getConstantScalarTypes() {
    return isUnit() ? List.of(this) : List.of(TRUE, FALSE);
  }

  @Override
  public Type toBoolean() {
    return this;
  }

  @Override
  public Type toNumber() {
    return toInteger();
  }

  @Override
  public Type toInteger() {
    return either(constantInt(0), constantInt(1));
  }

  @Override
  public Type toFloat() {
    return either(constantFloat(0), constantFloat(1));
  }

  @Override
  public Type toStringType() {
    return either(constantString(""), constantString("1"));
  }

  @Override
  public Type toArrayKey() {
    return toInteger();
  }

  @Override
  public Type generalize(Precision precision) {
    return BOOL;
  }

  @Override
  public String print(Style style) {
    return truth.yes() ? "true" : truth.no() ? "false" : "bool";
  }

  @Override
  public int computeHash() {
    return 137 + truth.name().hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return truth == other.isTrue();
  }
}
