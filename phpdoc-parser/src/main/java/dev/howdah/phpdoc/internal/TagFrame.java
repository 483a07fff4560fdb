package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.TagPrefix;

/** What every tag has, whatever its value. */
record TagFrame(
    String name, TagPrefix prefix, int lineOffset, String description, int start, int end) {}
