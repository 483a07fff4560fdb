package dev.howdah.internal.config;

import dev.howdah.ConfigException;
import dev.howdah.internal.common.Spelling;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks up and checks the parameters that {@link ParameterTable} declares. */
public final class Parameters {
  private static final Map<String, ConfigParameter> BY_NAME = ParameterTable.declare();

  /** Parameters of PHPStan 1 that PHPStan 2 rejects, each with what to do about it. */
  private static final Map<String, String> REMOVED =
      Map.of(
          "checkMissingIterableValueType",
              "Ignore the identifier missingType.iterableValue in its place.",
          "checkGenericClassInNonGenericObjectType",
              "Ignore the identifier missingType.generics in its place.",
          "checkAlwaysTrueCheckTypeFunctionCall", "Level 4 always checks this.",
          "checkAlwaysTrueInstanceof", "Level 4 always checks this.",
          "checkAlwaysTrueStrictComparison", "Level 4 always checks this.",
          "checkAlwaysTrueLooseComparison", "Level 4 always checks this.",
          "excludes_analyse", "Rename it to 'excludePaths'.");

  private Parameters() {}

  /** In the order of their documentation. */
  public static Collection<ConfigParameter> all() {
    return BY_NAME.values();
  }

  public static @Nullable ConfigParameter find(String name) {
    return BY_NAME.get(name);
  }

  /** Whether other parameters nest under this name. */
  static boolean isGroup(String name) {
    String prefix = name + ".";
    for (String known : BY_NAME.keySet()) {
      if (known.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Checks a value and gives it the form in which {@link Settings} holds it.
   *
   * @throws ConfigException if the name is unknown or the value wrong
   */
  public static Object convert(String name, Object value) {
    ConfigParameter parameter = find(name);
    if (parameter == null) {
      throw new ConfigException(unknown(name));
    }
    Object converted = parameter.shape().convert(value);
    if (converted == null) {
      throw new ConfigException(
          "Parameter '"
              + name
              + "' must be "
              + parameter.shape().expectation()
              + ", not "
              + show(value)
              + ".");
    }
    return converted;
  }

  static String unknown(String name) {
    String advice = REMOVED.get(name);
    if (advice != null) {
      return "Parameter '" + name + "' was removed in PHPStan 2.0. " + advice;
    }
    Set<String> known = new LinkedHashSet<>(BY_NAME.keySet());
    for (String key : BY_NAME.keySet()) {
      for (int dot = key.indexOf('.'); dot > 0; dot = key.indexOf('.', dot + 1)) {
        known.add(key.substring(0, dot));
      }
    }
    return "Unknown parameter '"
        + name
        + "'. The nearest known one is '"
        + Spelling.nearest(name, known)
        + "'.";
  }

  private static String show(Object value) {
    String text = value instanceof String ? "'" + value + "'" : value.toString();
    return text.length() > 80 ? text.substring(0, 77) + "..." : text;
  }
}
