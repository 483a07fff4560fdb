/** Base classes for JUnit Jupiter tests of rules and type extensions. */
@org.jspecify.annotations.NullMarked
module dev.howdah.testing {
  requires transitive dev.howdah;
  requires transitive org.junit.jupiter.api;
  requires static transitive org.jspecify;

  exports dev.howdah.testing;
}
