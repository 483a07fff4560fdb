import org.jspecify.annotations.NullMarked;

/** Parses PHP source into an immutable syntax tree with resolved names. */
@NullMarked
@SuppressWarnings("module") // The modules that share its internals are built after this one.
module dev.howdah.php {
  requires static transitive org.jspecify;

  exports dev.howdah.php;
  exports dev.howdah.php.ast;
  exports dev.howdah.php.internal.tree to
      dev.howdah,
      dev.howdah.reflection;
  exports dev.howdah.php.internal.text to
      dev.howdah,
      dev.howdah.reflection;
}
