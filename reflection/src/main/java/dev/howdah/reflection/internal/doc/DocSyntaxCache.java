package dev.howdah.reflection.internal.doc;

import dev.howdah.phpdoc.PhpDocParser;
import dev.howdah.phpdoc.TypeParseResult;
import dev.howdah.phpdoc.ast.DocSyntaxError;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.ast.TypeNode;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Parses each distinct docblock text once. */
public final class DocSyntaxCache {
  private final ConcurrentHashMap<String, PhpDoc> parsed = new ConcurrentHashMap<>();
  private volatile @Nullable PhpDocParser parser;

  public PhpDoc parse(String docblock) {
    PhpDoc doc = parsed.get(docblock);
    if (doc == null) {
      doc = parser().parse(docblock);
      parsed.putIfAbsent(docblock, doc);
    }
    return doc;
  }

  /** Throws {@link IllegalArgumentException} when the text is not exactly one type. */
  public TypeNode parseType(String text) {
    TypeParseResult result = parser().parseType(text);
    TypeNode type = result.type();
    if (type != null && result.rest().isBlank()) {
      return type;
    }
    DocSyntaxError error = result.error();
    throw new IllegalArgumentException(
        "\""
            + text
            + "\" is not a PHPDoc type: "
            + (error != null ? error.message() : "unexpected \"" + result.rest() + "\""));
  }

  private PhpDocParser parser() {
    PhpDocParser known = parser;
    if (known == null) {
      known = new PhpDocParser();
      parser = known;
    }
    return known;
  }
}
