package dev.howdah.reflection.internal.project;

import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.internal.ReflectionOptions;
import dev.howdah.types.Precision;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The types of constants whose values differ between installations. */
final class DynamicConstants {
  private static final int OLDEST_PHP = 50207;

  private static final int NEWEST_PHP = 80599;

  private final ReflectionOptions options;
  private final ReflectionProvider provider;

  DynamicConstants(ReflectionOptions options, ReflectionProvider provider) {
    this.options = options;
    this.provider = provider;
  }

  Type ofGlobal(String name, Type value) {
    Type version = versionPart(name);
    return version != null ? version : generalize(name, value, null);
  }

  Type ofClassConstant(ClassConstantReflection constant) {
    if (options.dynamicConstants().isEmpty() || constant.isEnumCase()) {
      return constant.valueType();
    }
    return generalize(
        constant.declaringClass().name() + "::" + constant.name(),
        constant.valueType(),
        constant.nativeType());
  }

  private Type generalize(String name, Type value, @Nullable Type nativeType) {
    String configured = options.dynamicConstants().get(name);
    if (configured == null) {
      return value;
    }
    if (!configured.isEmpty()) {
      return provider.parseType(configured);
    }
    if (nativeType != null) {
      return nativeType;
    }
    // A union already lists the values that installations differ in.
    return value.isConstantValue().yes() && !value.isUnion()
        ? value.generalize(Precision.LESS_SPECIFIC)
        : value;
  }

  private @Nullable Type versionPart(String name) {
    int min = Math.max(options.minPhpVersion(), OLDEST_PHP);
    int max = Math.max(min, options.maxPhpVersion() > 0 ? options.maxPhpVersion() : NEWEST_PHP);
    return switch (name) {
      case "PHP_VERSION_ID" -> Types.intRange(min, max);
      case "PHP_MAJOR_VERSION" -> Types.intRange(min / 10000, max / 10000);
      case "PHP_MINOR_VERSION" ->
          min / 10000 == max / 10000
              ? Types.intRange(min / 100 % 100, max / 100 % 100)
              : Types.NON_NEGATIVE_INT;
      case "PHP_RELEASE_VERSION" ->
          min / 100 == max / 100 ? Types.intRange(min % 100, max % 100) : Types.NON_NEGATIVE_INT;
      default -> null;
    };
  }
}
