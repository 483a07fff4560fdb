import org.jspecify.annotations.NullMarked;

/** Parses PHP source into an immutable syntax tree with resolved names. */
@NullMarked
module dev.howdah.php {
  requires static transitive org.jspecify;

  exports dev.howdah.php;
  exports dev.howdah.php.ast;
}
