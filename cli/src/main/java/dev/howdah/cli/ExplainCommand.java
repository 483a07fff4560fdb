package dev.howdah.cli;

import dev.howdah.Catalogue;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the catalogue's entry for an identifier, or lists all identifiers when none is named. */
final class ExplainCommand {
  private final Catalogue catalogue = Catalogue.load();
  private final Terminal terminal;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  int run(List<String> identifiers) {
    Stream<String> texts =
        identifiers.isEmpty()
            ? catalogue.entries().stream().flatMap(entry -> entry.identifiers().stream()).sorted()
            : identifiers.stream().map(this::explanation);
    terminal.out().print(texts.collect(Collectors.joining("\n")).stripTrailing() + "\n");
    return ExitCode.CLEAN;
  }

  private String explanation(String identifier) {
    Catalogue.Entry entry =
        catalogue
            .find(identifier)
            .orElseThrow(
                () ->
                    new UsageException(
                        "Unknown identifier '"
                            + identifier
                            + "'. The nearest known one is '"
                            + catalogue.nearest(identifier)
                            + "'."));
    return String.join(", ", entry.identifiers())
        + "\n\n"
        + entry.meaning()
        + "\n\nFix: "
        + entry.fix()
        + "\n\nExample, reported from level "
        + entry.level()
        + ":\n\n"
        + entry.example().indent(4);
  }
}
