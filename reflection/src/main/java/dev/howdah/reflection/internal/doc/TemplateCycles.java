package dev.howdah.reflection.internal.doc;

import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the templates of one docblock that are defined in terms of each other. As in PHPStan, a
 * bound or default cannot see such a template, its own included, and takes the name for a class.
 */
final class TemplateCycles {
  private TemplateCycles() {}

  /** For each template on a cycle: its own name, and those that lead back to it. */
  static Map<String, Set<String>> hiddenNames(
      Map<String, TemplateParameterNode> declared, TypeResolver resolver) {
    if (declared.size() == 1) {
      return Map.of();
    }
    Map<String, List<String>> users = new HashMap<>();
    declared.forEach(
        (name, node) -> {
          for (String mentioned : mentionedBy(node, declared.keySet(), resolver)) {
            users.computeIfAbsent(mentioned, unused -> new ArrayList<>()).add(name);
          }
        });
    Map<String, Set<String>> hidden = new HashMap<>();
    for (String name : declared.keySet()) {
      Set<String> leading = leadingTo(name, users);
      if (leading.contains(name)) {
        hidden.put(name, leading);
      }
    }
    return hidden;
  }

  private static Set<String> leadingTo(String goal, Map<String, List<String>> users) {
    Set<String> found = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(goal));
    while (!open.isEmpty()) {
      for (String user : users.getOrDefault(open.pop(), List.of())) {
        if (found.add(user)) {
          open.push(user);
        }
      }
    }
    return found;
  }

  /** Resolving tells a template's name from the same word as a shape's key or in a literal. */
  private static Set<String> mentionedBy(
      TemplateParameterNode node, Set<String> names, TypeResolver resolver) {
    Set<String> mentioned = new HashSet<>();
    resolver
        .withTemplates(
            other -> {
              if (!names.contains(other)) {
                return null;
              }
              mentioned.add(other);
              return Types.EXPLICIT_MIXED;
            })
        .template(node, TemplateOwner.ANONYMOUS, Variance.INVARIANT);
    return mentioned;
  }
}
