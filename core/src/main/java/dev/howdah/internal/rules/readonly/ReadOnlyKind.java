package dev.howdah.internal.rules.readonly;

import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.reflection.PropertyReflection;
import org.jspecify.annotations.Nullable;

/** The two ways to make a property read-only, which differ only in how findings are worded. */
enum ReadOnlyKind {
  NATIVE("readonly", ""),
  PHPDOC("@readonly", "ByPhpDoc");

  private final String keyword;
  private final String marker;

  ReadOnlyKind(String keyword, String marker) {
    this.keyword = keyword;
    this.marker = marker;
  }

  /** Null for a property that may change. */
  static @Nullable ReadOnlyKind of(PropertyReflection property) {
    return property.isReadOnly() ? NATIVE : property.isReadOnlyByPhpDoc() ? PHPDOC : null;
  }

  String keyword() {
    return keyword;
  }

  /** What identifiers carry to tell the kinds apart. */
  String marker() {
    return marker;
  }

  String subject(String property) {
    return Wording.capitalize(keyword) + " property " + property;
  }
}
