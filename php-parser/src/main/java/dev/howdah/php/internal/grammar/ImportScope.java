package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.NameContext;
import dev.howdah.php.ast.UseKind;
import dev.howdah.php.internal.text.Ascii;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The namespace and imports read so far. */
final class ImportScope {
  private final Map<String, String> classes = new HashMap<>();
  private final Map<String, String> functions = new HashMap<>();
  private final Map<String, String> constants = new HashMap<>();
  private final Map<String, String> resolvedClasses = new HashMap<>();
  private String namespace = "";
  private @Nullable NameContext context = NameContext.GLOBAL;

  void enterNamespace(String name) {
    namespace = name;
    classes.clear();
    functions.clear();
    constants.clear();
    changed();
  }

  void add(UseKind kind, String alias, String name) {
    switch (kind) {
      case CLASS -> classes.put(Ascii.toLower(alias), name);
      case FUNCTION -> functions.put(Ascii.toLower(alias), name);
      case CONSTANT -> constants.put(alias, name);
    }
    changed();
  }

  /** Built on demand, so that a run of imports makes one snapshot. */
  NameContext context() {
    if (context == null) {
      context = NameContext.of(namespace, classes, functions, constants);
    }
    return context;
  }

  /** Equal names share one string. */
  String resolveClass(String name) {
    String resolved = resolvedClasses.get(name);
    if (resolved == null) {
      resolved = context().resolveClass(name);
      resolvedClasses.put(name, resolved);
    }
    return resolved;
  }

  private void changed() {
    context = null;
    resolvedClasses.clear();
  }
}
