package dev.howdah.reflection.internal.doc;

import static java.util.Objects.requireNonNull;

import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.TemplateTag;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The templates that one docblock declares. Each is resolved on first use, so counting them
 * resolves none.
 */
final class DocTemplates {
  private final DocBlock doc;
  private final Lazy<Map<String, Lazy<Type>>> templates;

  DocTemplates(DocBlock doc, Dependent dependent) {
    this.doc = doc;
    templates = dependent.lazy(() -> collect(dependent), Map::of);
  }

  int count() {
    return templates.get().size();
  }

  @Nullable Type find(String name) {
    Lazy<Type> template = templates.get().get(name);
    return template == null ? null : template.get();
  }

  List<Template> all() {
    List<Template> resolved = new ArrayList<>();
    for (Lazy<Type> template : templates.get().values()) {
      resolved.add(requireNonNull(template.get().asTemplate()));
    }
    return List.copyOf(resolved);
  }

  private Map<String, Lazy<Type>> collect(Dependent dependent) {
    // Type arguments go by position, so the order is the written one whatever the prefixes.
    Map<String, TemplateTag> strongest = new LinkedHashMap<>();
    for (TemplateTag tag : doc.syntax().templateTags()) {
      strongest.merge(
          tag.template().name(),
          tag,
          (earlier, later) -> later.prefix().compareTo(earlier.prefix()) < 0 ? earlier : later);
    }
    Map<String, TemplateParameterNode> nodes = new HashMap<>();
    Lazy<Map<String, Set<String>>> hidden =
        dependent.lazy(() -> TemplateCycles.hiddenNames(nodes, doc.resolver()), Map::of);
    Map<String, Lazy<Type>> found = new LinkedHashMap<>();
    strongest.forEach(
        (name, tag) -> {
          Variance variance = Tags.variance(tag.variance());
          nodes.put(name, tag.template());
          found.put(
              name,
              dependent.lazy(
                  () -> resolve(tag.template(), variance, hidden.get()),
                  () -> Types.template(doc.owner(), name, Types.EXPLICIT_MIXED, variance, null)));
        });
    return found;
  }

  private Type resolve(
      TemplateParameterNode node, Variance variance, Map<String, Set<String>> hiddenNames) {
    Set<String> hidden = hiddenNames.getOrDefault(node.name(), Set.of(node.name()));
    return doc.resolver().withoutTemplates(hidden).template(node, doc.owner(), variance);
  }
}
