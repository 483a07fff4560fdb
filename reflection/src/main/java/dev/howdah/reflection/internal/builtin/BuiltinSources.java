package dev.howdah.reflection.internal.builtin;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * PHP's own classes, functions and constants as PHP source, for one PHP version. Thread-safe and
 * lazy.
 *
 * <p>A <em>source</em> is a whole file that declares one symbol as PHP's Reflection shows it. Its
 * docblocks may hold {@code @deprecated}, {@code @tentative-return-type} and, where PHP has no
 * native type, {@code @param}, {@code @return} and {@code @var}. A default of {@code UNKNOWN} marks
 * an optional parameter whose value is not known.
 *
 * <p>A <em>stub</em> is a whole file whose docblocks refine a source. Members and parameters match
 * by name, and a stub lists only those it refines. Several declarations of one function or method
 * are its variants: each lists its parameters in full, under the names that messages print; named
 * arguments use the source's names, by position.
 *
 * <p>Names are fully qualified, without a leading backslash.
 */
public final class BuiltinSources {
  private final int phpVersion;
  private final SymbolTables tables;
  private final @Nullable Php7Parameters php7Parameters;
  private final ConcurrentHashMap<String, StubFile> stubs = new ConcurrentHashMap<>();

  /** Takes a version id such as 80200. */
  public BuiltinSources(int phpVersion) {
    this.phpVersion = phpVersion;
    this.tables = new SymbolTables(phpVersion);
    this.php7Parameters = phpVersion < 80000 ? new Php7Parameters() : null;
  }

  public @Nullable String classSource(String lowerCaseName) {
    return tables.source(BuiltinKind.CLASS, lowerCaseName);
  }

  /**
   * Whether the class comes from outside PHP's own source, as with a PECL extension or Composer. It
   * may well not be installed, so a project is free to use its name.
   */
  public boolean isExternalClass(String lowerCaseName) {
    String extension = tables.extension(BuiltinKind.CLASS, lowerCaseName);
    return extension != null && extension.startsWith("external/");
  }

  public @Nullable String functionSource(String lowerCaseName) {
    return withCurrentParameters(lowerCaseName, tables.source(BuiltinKind.FUNCTION, lowerCaseName));
  }

  /**
   * A constant whose value has no literal or differs between machines is {@code UNKNOWN}, with a
   * {@code @var} tag.
   */
  public @Nullable String constantSource(String name) {
    return tables.source(BuiltinKind.CONSTANT, name);
  }

  public @Nullable String classStub(String lowerCaseName) {
    return stub(BuiltinKind.CLASS, lowerCaseName);
  }

  public @Nullable String functionStub(String lowerCaseName) {
    return withCurrentParameters(lowerCaseName, stub(BuiltinKind.FUNCTION, lowerCaseName));
  }

  /** The stub's {@code @var} tag is the constant's type, in place of the value in its source. */
  public @Nullable String constantStub(String name) {
    return stub(BuiltinKind.CONSTANT, name);
  }

  /** In lower case, sorted. */
  public List<String> classNames() {
    return tables.names(BuiltinKind.CLASS);
  }

  /** In lower case, sorted. */
  public List<String> functionNames() {
    return tables.names(BuiltinKind.FUNCTION);
  }

  /** As declared, sorted. */
  public List<String> constantNames() {
    return tables.names(BuiltinKind.CONSTANT);
  }

  private @Nullable String withCurrentParameters(String function, @Nullable String php) {
    if (php7Parameters == null || php == null) {
      return php;
    }
    String source = requireNonNull(tables.source(BuiltinKind.FUNCTION, function));
    return php7Parameters.apply(function, source, php);
  }

  private @Nullable String stub(BuiltinKind kind, String name) {
    String extension = tables.extension(kind, name);
    if (extension == null) {
      return null;
    }
    return stubs.computeIfAbsent(extension, e -> StubFile.load(e, phpVersion)).source(kind, name);
  }
}
