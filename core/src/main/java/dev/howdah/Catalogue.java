package dev.howdah;

import dev.howdah.internal.catalogue.BundledCatalogue;
import java.util.List;
import java.util.Optional;

/**
 * Explains the identifiers that the built-in rules and the analyser itself report. Immutable. Only
 * Howdah implements it.
 */
public interface Catalogue {
  /** Reads the catalogue anew. An analysis never does. */
  static Catalogue load() {
    return BundledCatalogue.read();
  }

  /** Every entry, by family. */
  List<Entry> entries();

  Optional<Entry> find(String identifier);

  /** The known identifier that is spelt most like the text. */
  String nearest(String text);

  /**
   * The explanation of some identifiers that differ only in their subject. Its prose is Markdown.
   * Only Howdah implements it.
   */
  interface Entry {
    List<String> identifiers();

    /** The lowest level at which the example is reported. Other code may need another. */
    int level();

    String meaning();

    String fix();

    /**
     * A PHP file that raises one of the identifiers. Its {@code // config:} lines name the
     * parameters that it needs.
     */
    String example();
  }
}
