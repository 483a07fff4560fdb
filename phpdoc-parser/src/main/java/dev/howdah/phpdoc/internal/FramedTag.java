package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.TagPrefix;

/** Answers the common questions of a tag from its frame. */
interface FramedTag extends DocTag {
  TagFrame frame();

  @Override
  default String name() {
    return frame().name();
  }

  @Override
  default TagPrefix prefix() {
    return frame().prefix();
  }

  @Override
  default int lineOffset() {
    return frame().lineOffset();
  }

  @Override
  default String description() {
    return frame().description();
  }

  @Override
  default int start() {
    return frame().start();
  }

  @Override
  default int end() {
    return frame().end();
  }
}
