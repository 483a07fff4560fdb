/** The command line: a client of the public API. */
@org.jspecify.annotations.NullMarked
module dev.howdah.cli {
  requires dev.howdah;
  requires info.picocli;
  requires static org.jspecify;
}
