package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** One entry of an array literal. */
public interface ConstItemNode extends DocNode {
  @Nullable ConstNode key();

  ConstNode value();
}
