package dev.howdah.types;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replaces parts of types. */
public final class Substitutions {
  private Substitutions() {}

  public static Type transform(Type type, BiFunction<Type, UnaryOperator<Type>, Type> visitor) {
    throw new UnsupportedOperationException();
  }

  public static Type templates(
      Type type,
      @Nullable TemplateOwner owner,
      TemplateMap map,
      Map<String, Variance> variances,
      Variance position) {
    throw new UnsupportedOperationException();
  }

  public static Type templates(Type type, @Nullable TemplateOwner owner, TemplateMap map) {
    throw new UnsupportedOperationException();
  }

  public static Type templatesToBounds(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type templatesToDefaults(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type toArguments(Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type generalizeInferred(Template template, Type type) {
    throw new UnsupportedOperationException();
  }

  public static Type staticType(Type type, Type calledOn) {
    throw new UnsupportedOperationException();
  }

  public static Type rebaseStatic(Type type, Type classObject) {
    throw new UnsupportedOperationException();
  }

  public static Type parameters(Type type, Function<String, @Nullable Type> arguments) {
    throw new UnsupportedOperationException();
  }

  public static Type resolveLate(Type type, boolean force) {
    throw new UnsupportedOperationException();
  }
}
