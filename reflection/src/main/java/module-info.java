import org.jspecify.annotations.NullMarked;

/** The declarations of a PHP project and of PHP itself, with the meaning of their docblocks. */
@NullMarked
@SuppressWarnings("module") // The analyser is built after this module.
module dev.howdah.reflection {
  requires static transitive org.jspecify;
  requires transitive dev.howdah.php;
  requires transitive dev.howdah.phpdoc;
  requires transitive dev.howdah.types;

  exports dev.howdah.reflection;
  exports dev.howdah.reflection.internal to
      dev.howdah;
  exports dev.howdah.reflection.internal.project to
      dev.howdah;
  exports dev.howdah.reflection.internal.provider to
      dev.howdah;
}
