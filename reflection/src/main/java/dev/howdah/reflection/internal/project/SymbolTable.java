package dev.howdah.reflection.internal.project;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.internal.DeclarationIndex;
import dev.howdah.reflection.internal.ReflectionOptions;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.declaration.BuiltinDeclarations;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.ConstantSummary;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.Site;
import dev.howdah.reflection.internal.hierarchy.ClassEnvironment;
import dev.howdah.reflection.internal.hierarchy.ClassModel;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Tracker;
import dev.howdah.reflection.internal.source.GlobalConstant;
import dev.howdah.reflection.internal.source.NativeFunction;
import dev.howdah.types.ClassHandle;
import dev.howdah.types.ClassInfo;
import dev.howdah.types.Symbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides which declaration each name means, and makes the one reflection of each declaration. */
final class SymbolTable {
  private final ClassEnvironment environment;
  private final DynamicConstants dynamicConstants;
  private final SourceFiles files;
  private final BuiltinDeclarations builtins;
  private final DeclarationIndex stubs;
  private final ConcurrentHashMap<Site, ClassModel> models = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<Site, FunctionReflection> declaredFunctions =
      new ConcurrentHashMap<>();
  private final ConcurrentHashMap<String, ClassHandle> handles = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<String, ClassModel> anonymous = new ConcurrentHashMap<>();
  private final SymbolSpace<ClassModel> classes;
  private final SymbolSpace<FunctionReflection> functions;
  private final SymbolSpace<ConstantReflection> constants;

  SymbolTable(
      ClassEnvironment environment,
      ReflectionOptions options,
      SourceFiles files,
      BuiltinDeclarations builtins,
      DynamicConstants dynamicConstants,
      Tracker tracker) {
    this.environment = environment;
    this.files = files;
    this.dynamicConstants = dynamicConstants;
    this.builtins = builtins;
    stubs = new DeclarationIndex(options.stubFiles());
    classes = new SymbolSpace<>(tracker, SymbolKey::ofClass, this::searchClass);
    functions = new SymbolSpace<>(tracker, SymbolKey::ofFunction, this::searchFunction);
    constants = new SymbolSpace<>(tracker, SymbolKey::ofConstant, this::searchConstant);
  }

  @Nullable ClassModel findClass(String name) {
    return classes.find(name);
  }

  @Nullable FunctionReflection findFunction(String name) {
    return functions.find(name);
  }

  @Nullable ConstantReflection findConstant(String name) {
    return constants.find(name);
  }

  Dependent dependentOfClass(String name) {
    return classes.symbol(name);
  }

  private @Nullable ClassModel searchClass(Symbol symbol, String spelling) {
    ClassModel unnamed = anonymous.get(symbol.key().name());
    if (unnamed != null) {
      return unnamed;
    }
    String name = spelling;
    ClassSummary summary = builtins.findReservedClass(symbol.key().name());
    Set<String> seen = new HashSet<>();
    while (summary == null && name != null && seen.add(Ascii.toLower(name))) {
      String wanted = name;
      String key = Ascii.toLower(wanted);
      Symbol sought = classes.symbol(wanted);
      sought.touch();
      summary =
          files.find(
              sought.key(), locator -> locator.locateClass(wanted), index -> index.findClass(key));
      name =
          summary != null
              ? null
              : files.find(
                  sought.key(),
                  locator -> locator.locateClass(wanted),
                  index -> index.findAlias(key));
      if (name != null && builtins.findClass(Ascii.toLower(name)) != null) {
        return findClass(name);
      }
    }
    if (summary == null) {
      summary = builtins.findClass(symbol.key().name());
    }
    return summary == null ? null : model(summary);
  }

  /** The class of this very declaration, whether or not its name means it. */
  ClassModel declaredClass(ClassSummary summary) {
    ClassModel model = model(summary);
    Symbol symbol = classes.symbol(summary.header().name());
    symbol.touch();
    if (summary.anonymous()) {
      anonymous.putIfAbsent(model.key(), model);
    }
    return model;
  }

  private ClassModel model(ClassSummary summary) {
    Site site = summary.header().site();
    ClassModel known = models.get(site);
    if (known != null) {
      return known;
    }
    Symbol symbol = classes.symbol(summary.header().name());
    String key = symbol.key().name();
    List<ClassSummary> layers =
        new ArrayList<>(
            Arrays.asList(stubs.findClass(key), site.isBuiltin() ? builtins.classStub(key) : null));
    layers.removeIf(Objects::isNull);
    ClassModel model = new ClassModel(summary, layers, environment, symbol);
    return Objects.requireNonNullElse(models.putIfAbsent(site, model), model);
  }

  private @Nullable FunctionReflection searchFunction(Symbol symbol, String spelling) {
    String key = symbol.key().name();
    FunctionSummary summary = first(builtins.findFunction(key));
    if (summary == null) {
      summary =
          files.find(
              symbol.key(),
              locator -> locator.locateFunction(spelling),
              index -> first(index.findFunctions(key)));
    }
    return summary == null ? null : declaredFunction(summary);
  }

  private static @Nullable FunctionSummary first(List<FunctionSummary> declarations) {
    return declarations.isEmpty() ? null : declarations.get(0);
  }

  FunctionReflection declaredFunction(FunctionSummary summary) {
    Site site = summary.header().site();
    Symbol symbol = functions.symbol(summary.header().name());
    symbol.touch();
    FunctionReflection known = declaredFunctions.get(site);
    if (known != null) {
      return known;
    }
    List<FunctionSummary> overlay = stubs.findFunctions(symbol.key().name());
    if (overlay.isEmpty() && site.isBuiltin()) {
      overlay = builtins.functionStubs(symbol.key().name());
    }
    FunctionReflection function = new NativeFunction(summary, overlay, environment, symbol);
    return Objects.requireNonNullElse(declaredFunctions.putIfAbsent(site, function), function);
  }

  private @Nullable ConstantReflection searchConstant(Symbol symbol, String name) {
    String key = symbol.key().name();
    ConstantSummary summary = builtins.findConstant(name);
    ConstantSummary stub = stubs.findConstant(key);
    if (summary == null) {
      summary =
          files.find(
              symbol.key(),
              locator -> locator.locateConstant(name),
              index -> index.findConstant(key));
    } else if (stub == null) {
      stub = builtins.constantStub(name);
    }
    if (summary == null) {
      return null;
    }
    String declared = summary.header().name();
    return new GlobalConstant(
        summary, stub, environment, symbol, value -> dynamicConstants.ofGlobal(declared, value));
  }

  ClassHandle handle(String name) {
    ClassHandle handle = handles.get(name);
    if (handle != null) {
      return handle;
    }
    SymbolSpace.Spelling<ClassModel> spelling = classes.spelling(name);
    return handles.computeIfAbsent(spelling.name(), unused -> new Handle(spelling, null));
  }

  ClassHandle handleOf(ClassModel model) {
    String name = model.summary().header().name();
    return model.equals(findClass(name)) ? handle(name) : new Handle(classes.spelling(name), model);
  }

  Map<SymbolKey, Set<SymbolKey>> dependencies() {
    Map<SymbolKey, Set<SymbolKey>> edges = new HashMap<>();
    for (SymbolSpace<?> namespace : List.<SymbolSpace<?>>of(classes, functions, constants)) {
      for (Symbol symbol : namespace.symbols()) {
        if (!symbol.dependencies().isEmpty()) {
          edges.put(symbol.key(), keysOf(symbol.dependencies()));
        }
      }
    }
    return edges;
  }

  static Set<SymbolKey> keysOf(Collection<Dependent> dependents) {
    Set<SymbolKey> keys = new LinkedHashSet<>();
    for (Dependent dependent : dependents) {
      if (dependent instanceof Symbol symbol) {
        keys.add(symbol.key());
      }
    }
    return keys;
  }

  /**
   * A class name. One that is pinned means a given declaration, which another of that name hides.
   */
  private final class Handle implements ClassHandle {
    private final SymbolSpace.Spelling<ClassModel> spelling;
    private final @Nullable ClassModel pinned;

    Handle(SymbolSpace.Spelling<ClassModel> spelling, @Nullable ClassModel pinned) {
      this.spelling = spelling;
      this.pinned = pinned;
    }

    @Override
    public String name() {
      return spelling.name();
    }

    @Override
    public String key() {
      return spelling.symbol().key().name();
    }

    @Override
    public Symbols symbols() {
      return environment.provider();
    }

    @Override
    public @Nullable ClassInfo resolve() {
      ClassModel found = spelling.resolve();
      ClassModel model = pinned != null ? pinned : found;
      return model == null ? null : model.reflection();
    }
  }
}
