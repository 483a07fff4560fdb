package dev.howdah.extension;

/**
 * Anything that can be registered with a configuration: a rule or a type extension. One instance is
 * called from many threads at once, so it must be stateless or safe for that.
 */
public interface Extension {
  /**
   * Text that changes whenever this instance would answer differently although its code is the
   * same, as when it has settings or reads a file. The result cache is dropped when it does.
   */
  default String cacheKey() {
    return "";
  }
}
