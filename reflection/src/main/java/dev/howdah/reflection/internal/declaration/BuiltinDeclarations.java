package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.builtin.BuiltinSources;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Parses the source and the stub of a built-in symbol. */
public final class BuiltinDeclarations {
  private final BuiltinSources sources;
  private final int phpVersion;
  private final ConcurrentHashMap<String, ClassSummary> classes = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<String, List<FunctionSummary>> functions =
      new ConcurrentHashMap<>();

  private final ConcurrentHashMap<String, ClassSummary> classStubs = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<String, List<FunctionSummary>> functionStubs =
      new ConcurrentHashMap<>();

  public BuiltinDeclarations(int phpVersion) {
    this.phpVersion = phpVersion;
    sources = new BuiltinSources(phpVersion);
  }

  public @Nullable ClassSummary findClass(String key) {
    return classes.computeIfAbsent(key, unused -> readClass(sources.classSource(key)));
  }

  /** The built-in class, unless it is one that a project's own declaration may replace. */
  public @Nullable ClassSummary findReservedClass(String key) {
    return sources.isExternalClass(key) ? null : findClass(key);
  }

  public @Nullable ClassSummary classStub(String key) {
    return classStubs.computeIfAbsent(key, unused -> readClass(sources.classStub(key)));
  }

  public List<FunctionSummary> findFunction(String key) {
    return functions.computeIfAbsent(key, unused -> readFunctions(sources.functionSource(key)));
  }

  public List<FunctionSummary> functionStubs(String key) {
    return functionStubs.computeIfAbsent(key, unused -> readFunctions(sources.functionStub(key)));
  }

  public @Nullable ConstantSummary findConstant(String name) {
    return readConstant(sources.constantSource(name));
  }

  public @Nullable ConstantSummary constantStub(String name) {
    return readConstant(sources.constantStub(name));
  }

  private @Nullable ClassSummary readClass(@Nullable String source) {
    if (source == null) {
      return null;
    }
    PhpFile file = parse(source);
    return reader(file).classes(file).get(0);
  }

  private List<FunctionSummary> readFunctions(@Nullable String source) {
    if (source == null) {
      return List.of();
    }
    PhpFile file = parse(source);
    List<FunctionSummary> read = new ArrayList<>(1);
    for (FunctionDecl function : file.functionDeclarations()) {
      read.add(reader(file).function(function));
    }
    return read;
  }

  private @Nullable ConstantSummary readConstant(@Nullable String source) {
    if (source == null) {
      return null;
    }
    PhpFile file = parse(source);
    List<ConstStmt> statements = file.constDeclarations();
    return statements.isEmpty()
        ? null
        : reader(file).constant(statements.get(0), statements.get(0).items().get(0));
  }

  private PhpFile parse(String source) {
    return PhpParser.parse(source.getBytes(StandardCharsets.ISO_8859_1), phpVersion);
  }

  private static SummaryReader reader(PhpFile file) {
    return new SummaryReader(Path.of(""), "", file.source(), true);
  }
}
