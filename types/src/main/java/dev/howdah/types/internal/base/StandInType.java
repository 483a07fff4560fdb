package dev.howdah.types.internal.base;

import dev.howdah.types.Precision;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A placeholder whose values are those of one other type, until it is replaced. */
public abstract class StandInType extends BaseType {
  public abstract Type target();

  @Override
  public boolean isPlaceholder() {
    return true;
  }

  @Override
  public int depth() {
    return ((BaseType) target()).depth();
  }

  @Override
  public Trinary is(Type kind, Function<Type, Trinary> question) {
    return question.apply(target());
  }

  @Override
  public Type derive(UnaryOperator<Type> operation) {
    return operation.apply(target());
  }

  @Override
  public <T> List<T> collect(Function<Type, List<T>> question) {
    return question.apply(target());
  }

  @Override
  public <T> @Nullable T single(Function<Type, @Nullable T> question) {
    return question.apply(target());
  }

  @Override
  public List<Type> getKnownOffsets() {
    return target().getKnownOffsets();
  }

  @Override
  public long intMin() {
    return target().intMin();
  }

  @Override
  public long intMax() {
    return target().intMax();
  }

  @Override
  public Type generalize(Precision precision) {
    return this;
  }

  @Override
  public Type convert(UnaryOperator<Type> operation) {
    Type converted = operation.apply(target());
    return converted.equals(target()) ? this : converted;
  }
}
