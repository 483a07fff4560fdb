package dev.howdah.scope;

import dev.howdah.types.Trinary;

/** The PHP versions that some code may run on, as ids such as 80400. Only Howdah implements it. */
public interface PhpVersions {
  int min();

  int max();

  /** Whether all, some or none of the versions are this one or later. */
  default Trinary isAtLeast(int versionId) {
    return min() >= versionId ? Trinary.YES : max() < versionId ? Trinary.NO : Trinary.MAYBE;
  }

  default Trinary supportsTypedProperties() {
    return isAtLeast(70400);
  }

  default Trinary supportsNamedArguments() {
    return isAtLeast(80000);
  }

  default Trinary supportsUnionTypes() {
    return isAtLeast(80000);
  }

  default Trinary supportsAttributes() {
    return isAtLeast(80000);
  }

  default Trinary supportsNoncapturingCatches() {
    return isAtLeast(80000);
  }

  /** Whether built-in functions throw on a wrong argument, where they used to warn. */
  default Trinary throwsOnInvalidBuiltinArguments() {
    return isAtLeast(80000);
  }

  default Trinary supportsEnums() {
    return isAtLeast(80100);
  }

  default Trinary supportsReadOnlyProperties() {
    return isAtLeast(80100);
  }

  default Trinary supportsFirstClassCallables() {
    return isAtLeast(80100);
  }

  default Trinary supportsReadOnlyClasses() {
    return isAtLeast(80200);
  }

  default Trinary deprecatesDynamicProperties() {
    return isAtLeast(80200);
  }

  default Trinary supportsTypedClassConstants() {
    return isAtLeast(80300);
  }

  default Trinary supportsPropertyHooks() {
    return isAtLeast(80400);
  }

  default Trinary supportsAsymmetricVisibility() {
    return isAtLeast(80400);
  }

  default Trinary supportsPipeOperator() {
    return isAtLeast(80500);
  }
}
