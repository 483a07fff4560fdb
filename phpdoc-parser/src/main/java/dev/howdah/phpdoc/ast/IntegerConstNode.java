package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** An integer literal. */
public interface IntegerConstNode extends ConstNode {

  /** The literal as written, without digit separators. */
  String text();

  /** The value in the base that the literal states, or null past 64 bits. */
  @Nullable Long value();
}
