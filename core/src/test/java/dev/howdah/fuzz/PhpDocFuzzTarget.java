package dev.howdah.fuzz;

import dev.howdah.php.internal.text.PhpBytes;
import dev.howdah.phpdoc.PhpDocParser;
import dev.howdah.phpdoc.TypeParseResult;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.TypeNode;

/** Any text parses as a docblock with its tags in order, and as a type that can be printed. */
public final class PhpDocFuzzTarget {
  private static final PhpDocParser PARSER = new PhpDocParser();

  private PhpDocFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = PhpBytes.decode(input, 0, input.length);
    int previousEnd = 0;
    for (DocTag tag : PARSER.parse(text).tags()) {
      if (tag.start() < previousEnd
          || !text.substring(tag.start(), tag.end()).startsWith(tag.name())) {
        throw new AssertionError(tag + " is out of place");
      }
      previousEnd = tag.end();
    }
    TypeParseResult result = PARSER.parseType(text);
    TypeNode type = result.type();
    if ((type == null) == (result.error() == null)) {
      throw new AssertionError("Expected either a type or an error");
    }
    if (type != null && type.toString().isEmpty()) {
      throw new AssertionError("The type prints as nothing");
    }
  }
}
