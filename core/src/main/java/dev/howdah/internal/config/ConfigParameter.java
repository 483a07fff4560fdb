package dev.howdah.internal.config;

/**
 * The declaration of one configuration key.
 *
 * @param section the heading under which it is documented
 * @param flipsAtLevel the level from which a flag has the opposite default, or 0 if there is none
 */
public record ConfigParameter(
    String section,
    String name,
    ParameterShape shape,
    Object defaultValue,
    int flipsAtLevel,
    String description) {

  Object defaultAt(int level) {
    if (flipsAtLevel > 0 && level >= flipsAtLevel) {
      return !(Boolean) defaultValue;
    }
    return defaultValue;
  }
}
