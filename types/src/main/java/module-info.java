import org.jspecify.annotations.NullMarked;

/** The immutable lattice of PHP types. */
@NullMarked
@SuppressWarnings("module") // The modules that share its internals are built after this one.
module dev.howdah.types {
  requires static transitive org.jspecify;

  exports dev.howdah.types;
  exports dev.howdah.types.internal.rewriting to
      dev.howdah,
      dev.howdah.reflection;
  exports dev.howdah.types.internal.support to
      dev.howdah,
      dev.howdah.reflection;
}
