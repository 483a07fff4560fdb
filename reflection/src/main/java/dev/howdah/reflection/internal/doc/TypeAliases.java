package dev.howdah.reflection.internal.doc;

import dev.howdah.phpdoc.ast.TypeAliasImportTag;
import dev.howdah.phpdoc.ast.TypeAliasTag;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The aliases that a class's docblock defines or imports. Each is resolved on first use. */
final class TypeAliases {
  private final DocBlock doc;
  private final Lazy<Map<String, Lazy<Type>>> aliases;

  TypeAliases(DocBlock doc, Dependent dependent) {
    this.doc = doc;
    aliases = dependent.lazy(() -> collect(dependent), Map::of);
  }

  boolean has(String name) {
    return aliases.get().containsKey(name);
  }

  @Nullable Type find(String name) {
    Lazy<Type> alias = aliases.get().get(name);
    return alias == null ? null : alias.get();
  }

  private Map<String, Lazy<Type>> collect(Dependent dependent) {
    Map<String, Lazy<Type>> found = new HashMap<>();
    for (TypeAliasImportTag tag : Tags.byPriority(doc.syntax().typeAliasImportTags())) {
      String name = tag.importedAs();
      found.put(
          name != null ? name : tag.importedAlias(),
          dependent.lazy(() -> imported(tag), () -> Types.ERROR));
    }
    for (TypeAliasTag tag : Tags.byPriority(doc.syntax().typeAliasTags())) {
      found.put(tag.alias(), dependent.lazy(() -> doc.resolve(tag.type()), () -> Types.ERROR));
    }
    return found;
  }

  private Type imported(TypeAliasImportTag tag) {
    ClassReflection source = doc.resolver().findClass(tag.importedFrom().name());
    Type type =
        source != null && source.docScope() instanceof DocContext context
            ? context.localAlias(tag.importedAlias())
            : null;
    return type == null ? Types.ERROR : type;
  }
}
