package dev.howdah.php.ast;

import dev.howdah.php.internal.text.Ascii;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The namespace and imports in force at a place in a file. Immutable, with structural equality. */
public final class NameContext {
  /** The global namespace with no imports. */
  public static final NameContext GLOBAL = of("", Map.of(), Map.of(), Map.of());

  private static final String RELATIVE_PREFIX = "namespace\\";

  private final String namespace;
  private final Map<String, String> classImports;
  private final Map<String, String> functionImports;
  private final Map<String, String> constantImports;
  private final int hash;

  private NameContext(
      String namespace,
      Map<String, String> classImports,
      Map<String, String> functionImports,
      Map<String, String> constantImports) {
    this.namespace = namespace;
    this.classImports = Map.copyOf(classImports);
    this.functionImports = Map.copyOf(functionImports);
    this.constantImports = Map.copyOf(constantImports);
    this.hash = Objects.hash(namespace, classImports, functionImports, constantImports);
  }

  /**
   * Each map leads from an alias to a qualified name. Class and function aliases are in lower case.
   */
  public static NameContext of(
      String namespace,
      Map<String, String> classImports,
      Map<String, String> functionImports,
      Map<String, String> constantImports) {
    return new NameContext(namespace, classImports, functionImports, constantImports);
  }

  /** Empty for the global namespace. */
  public String namespace() {
    return namespace;
  }

  /** Whether a class or namespace is imported under this alias. */
  public boolean importsClass(String alias) {
    return classImports.containsKey(Ascii.toLower(alias));
  }

  /** Puts the namespace before a name that is declared here. */
  public String qualify(String name) {
    return namespace.isEmpty() ? name : namespace + '\\' + name;
  }

  /**
   * The qualified name of a class. {@code self}, {@code static} and {@code parent} stay as written.
   */
  public String resolveClass(String name) {
    if (name.indexOf('\\') >= 0) {
      return resolveQualified(name);
    }
    String lower = Ascii.toLower(name);
    if (lower.equals("self") || lower.equals("static") || lower.equals("parent")) {
      return name;
    }
    return importedOrQualified(classImports.get(lower), name);
  }

  /** The qualified name that PHP tries first for a function. */
  public String resolveFunction(String name) {
    return name.indexOf('\\') >= 0
        ? resolveQualified(name)
        : importedOrQualified(functionImports.get(Ascii.toLower(name)), name);
  }

  /**
   * The qualified name that PHP tries first for a constant. {@code true}, {@code false} and {@code
   * null} stay as written.
   */
  public String resolveConstant(String name) {
    if (name.indexOf('\\') >= 0) {
      return resolveQualified(name);
    }
    return isLiteral(name) ? name : importedOrQualified(constantImports.get(name), name);
  }

  /** The global name that PHP tries after {@link #resolveFunction}, if any. */
  public @Nullable String functionFallback(String name) {
    return mayFallBack(name) && !functionImports.containsKey(Ascii.toLower(name)) ? name : null;
  }

  /** The global name that PHP tries after {@link #resolveConstant}, if any. */
  public @Nullable String constantFallback(String name) {
    return mayFallBack(name) && !constantImports.containsKey(name) ? name : null;
  }

  private boolean mayFallBack(String name) {
    return !namespace.isEmpty() && name.indexOf('\\') < 0;
  }

  private static boolean isLiteral(String name) {
    return Ascii.equalsLower(name, "null")
        || Ascii.equalsLower(name, "true")
        || Ascii.equalsLower(name, "false");
  }

  private String importedOrQualified(@Nullable String imported, String name) {
    return imported != null ? imported : qualify(name);
  }

  private String resolveQualified(String name) {
    int separator = name.indexOf('\\');
    if (separator == 0) {
      return name.substring(1);
    }
    String first = Ascii.toLower(name.substring(0, separator));
    if (first.equals("namespace")) {
      return qualify(name.substring(RELATIVE_PREFIX.length()));
    }
    String imported = classImports.get(first);
    return imported != null ? imported + name.substring(separator) : qualify(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof NameContext that
            && hash == that.hash
            && namespace.equals(that.namespace)
            && classImports.equals(that.classImports)
            && functionImports.equals(that.functionImports)
            && constantImports.equals(that.constantImports));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
