package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.PhpDocPrinter;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import java.util.ArrayList;
import java.util.List;

/** A parsed docblock. */
record PhpDocImpl(String description, List<DocTag> tags, int start, int end) implements PhpDoc {
  @Override
  public <T extends DocTag> List<T> tags(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (DocTag tag : tags) {
      if (kind.isInstance(tag)) {
        found.add(kind.cast(tag));
      }
    }
    return List.copyOf(found);
  }

  @Override
  public List<DocTag> tagsNamed(String name) {
    List<DocTag> found = new ArrayList<>();
    for (DocTag tag : tags) {
      if (tag.name().equals(name)) {
        found.add(tag);
      }
    }
    return List.copyOf(found);
  }

  @Override
  public String toString() {
    return PhpDocPrinter.print(this);
  }
}
