package dev.howdah.extension;

/**
 * Anything that can be registered with a configuration: a rule or a type extension. One instance is
 * called from many threads at once, so it must be stateless or safe for that.
 */
public interface Extension {}
