package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import java.util.ArrayList;
import java.util.List;

/** Splits a docblock into its description and its tags. */
final class DocblockReader {
  private final DocEngine engine;
  private final DocSource source;

  DocblockReader(DocEngine engine, DocSource source) {
    this.engine = engine;
    this.source = source;
  }

  PhpDoc read() {
    String text = source.text();
    int offset = contentStart(text);
    String description = "";
    if (DocChars.tagNameEnd(text, offset) == offset) {
      Prose prose = Prose.read(source, offset);
      description = prose.text().stripLeading();
      offset = prose.resume();
    }
    List<DocTag> tags = new ArrayList<>();
    while (offset < source.contentEnd()) {
      TagReader reader = new TagReader(engine, source.tokenAt(offset));
      tags.add(reader.read());
      offset = reader.resume();
    }
    return new PhpDocImpl(description, List.copyOf(tags), 0, text.length());
  }

  private static int contentStart(String text) {
    int start = 0;
    while (DocChars.isSpace(DocChars.at(text, start))) {
      start++;
    }
    return DocChars.skipBlanks(text, text.startsWith("/**", start) ? start + 3 : start);
  }
}
