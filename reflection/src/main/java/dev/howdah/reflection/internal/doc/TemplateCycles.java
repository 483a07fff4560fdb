package dev.howdah.reflection.internal.doc;

import static java.util.Objects.requireNonNull;

import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds the templates of one docblock that are defined in terms of each other. As in PHPStan, a
 * bound or default cannot see such a template, its own included, and takes the name for a class.
 */
final class TemplateCycles {
  private final Map<String, TemplateParameterNode> declared;
  private final TypeResolver resolver;

  TemplateCycles(Map<String, TemplateParameterNode> declared, TypeResolver resolver) {
    this.declared = declared;
    this.resolver = resolver;
  }

  /** The template's own name, and those in its bound or default that lead back to it. */
  Set<String> hiddenFrom(String name) {
    Set<String> hidden = new HashSet<>(Set.of(name));
    if (declared.size() > 1) {
      for (String mentioned : mentionedBy(name)) {
        if (leadsTo(mentioned, name)) {
          hidden.add(mentioned);
        }
      }
    }
    return hidden;
  }

  private boolean leadsTo(String start, String goal) {
    Set<String> seen = new HashSet<>(Set.of(start));
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && !seen.contains(goal)) {
      for (String next : mentionedBy(open.pop())) {
        if (seen.add(next)) {
          open.push(next);
        }
      }
    }
    return seen.contains(goal);
  }

  /** Resolving tells a template's name from the same word as a shape's key or in a literal. */
  private Set<String> mentionedBy(String name) {
    Set<String> mentioned = new HashSet<>();
    resolver
        .withTemplates(
            other -> {
              if (!declared.containsKey(other)) {
                return null;
              }
              mentioned.add(other);
              return Types.EXPLICIT_MIXED;
            })
        .template(requireNonNull(declared.get(name)), TemplateOwner.ANONYMOUS, Variance.INVARIANT);
    return mentioned;
  }
}
