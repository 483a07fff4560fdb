import org.jspecify.annotations.NullMarked;

/** Parses and prints PHPDoc blocks and types. */
@NullMarked
module dev.howdah.phpdoc {
  requires static transitive org.jspecify;
  requires org.jparsec;

  exports dev.howdah.phpdoc;
  exports dev.howdah.phpdoc.ast;
}
