package dev.howdah.reflection.internal.source;

import dev.howdah.php.ast.DocComment;
import dev.howdah.reflection.Declared;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.internal.declaration.Header;
import dev.howdah.reflection.internal.doc.DocBlock;
import org.jspecify.annotations.Nullable;

/** A function, member or constant that stands in source, a user's or a built-in's. */
public abstract class SourceDeclaration implements Declared {
  public final Header header;

  public SourceDeclaration(Header header) {
    this.header = header;
  }

  @Override
  public abstract DocBlock doc();

  @Override
  public String name() {
    return header.name();
  }

  @Override
  public @Nullable Location location() {
    return header.site().location();
  }

  @Override
  public boolean isBuiltin() {
    return header.site().isBuiltin();
  }

  @Override
  public boolean hasAttribute(String className) {
    return header.findAttribute(className) != null;
  }

  @Override
  public boolean isInternal() {
    return doc().hasTag("@internal");
  }

  @Override
  public boolean isDeprecated() {
    DocComment own = header.doc();
    return doc().hasTag("@deprecated")
        || hasAttribute("Deprecated")
        || (isBuiltin() && own != null && own.text().contains("@deprecated"));
  }
}
