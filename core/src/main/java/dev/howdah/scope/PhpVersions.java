package dev.howdah.scope;

import dev.howdah.types.Trinary;

/** The PHP versions that some code may run on, as ids such as 80400. */
public interface PhpVersions {
  int min();

  int max();

  /** Whether all, some or none of the versions are this one or later. */
  default Trinary isAtLeast(int versionId) {
    return min() >= versionId ? Trinary.YES : max() < versionId ? Trinary.NO : Trinary.MAYBE;
  }
}
