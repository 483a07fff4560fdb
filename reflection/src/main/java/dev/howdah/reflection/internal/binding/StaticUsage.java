package dev.howdah.reflection.internal.binding;

/**
 * A method that remembers whether {@code static} occurs in it, which spares most calls a search.
 */
public interface StaticUsage {
  boolean mentionsStatic();
}
