import org.jspecify.annotations.NullMarked;

/** The immutable lattice of PHP types. */
@NullMarked
module dev.howdah.types {
  requires static transitive org.jspecify;

  exports dev.howdah.types;
}
