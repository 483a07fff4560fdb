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
