/** Static analysis of PHP: the engine, its configuration, its extension points and its reports. */
@org.jspecify.annotations.NullMarked
module dev.howdah {
  requires transitive dev.howdah.php;
  requires transitive dev.howdah.phpdoc;
  requires transitive dev.howdah.types;
  requires transitive dev.howdah.reflection;
  requires com.fasterxml.jackson.core;
  requires org.jparsec;
  requires static org.immutables.value.annotations;
  requires static transitive org.jspecify;

  exports dev.howdah;
  exports dev.howdah.event;
  exports dev.howdah.extension;
  exports dev.howdah.report;
  exports dev.howdah.rule;
  exports dev.howdah.scope;

  uses dev.howdah.extension.Extension;
}
