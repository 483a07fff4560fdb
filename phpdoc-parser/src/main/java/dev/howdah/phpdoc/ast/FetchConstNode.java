package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** A global constant, or a class constant such as {@code Foo::BAR} or {@code Foo::BAR_*}. */
public interface FetchConstNode extends ConstNode {

  /** The class as written, or null for a global constant. */
  @Nullable String className();

  /** The name, in which {@code *} is a wildcard. */
  String name();
}
