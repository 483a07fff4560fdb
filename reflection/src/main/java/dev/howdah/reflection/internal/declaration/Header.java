package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.internal.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every declaration has. The name of a class, function or global constant is qualified. */
public record Header(
    String name,
    Site site,
    Modifiers modifiers,
    @Nullable DocComment doc,
    List<Attribute> attributes) {
  public @Nullable Attribute findAttribute(String className) {
    if (attributes.isEmpty()) {
      return null;
    }
    String wanted = Ascii.toLower(className);
    for (Attribute attribute : attributes) {
      if (Ascii.equalsLower(attribute.name().resolved(), wanted)) {
        return attribute;
      }
    }
    return null;
  }
}
