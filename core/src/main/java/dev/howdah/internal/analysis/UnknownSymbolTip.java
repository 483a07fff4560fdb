package dev.howdah.internal.analysis;

import dev.howdah.rule.RuleError;
import java.util.Set;

/** Tells where Howdah looks for symbols, in every finding about one that it does not know. */
final class UnknownSymbolTip {
  private static final Set<String> IDENTIFIERS =
      Set.of(
          "attribute.notFound",
          "class.notFound",
          "constant.notFound",
          "function.notFound",
          "interface.notFound",
          "trait.notFound");

  private static final String TEXT =
      "It may be declared in a file that is neither analysed nor scanned. Add that file to scanDirectories or scanFiles, or to Composer's autoloading.";

  private UnknownSymbolTip() {}

  static RuleError addTo(RuleError error) {
    return IDENTIFIERS.contains(error.identifier()) ? error.toBuilder().tip(TEXT).build() : error;
  }
}
