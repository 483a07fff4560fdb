package dev.howdah.reflection.internal;

import dev.howdah.php.ast.DocComment;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.internal.declaration.ClassAlias;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.ConstantSummary;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The first declaration of each name in a list of files. */
public final class DeclarationIndex {
  private final Map<String, ClassSummary> classes = new HashMap<>();
  private final Map<String, List<FunctionSummary>> functions = new HashMap<>();
  private final Map<String, ConstantSummary> constants = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();

  public DeclarationIndex(List<FileDeclarations> files) {
    for (FileDeclarations file : files) {
      for (ClassSummary summary : file.classes()) {
        classes.putIfAbsent(Ascii.toLower(summary.header().name()), summary);
      }
      file.functions().forEach(this::addFunction);
      for (ConstantSummary summary : file.constants()) {
        constants.putIfAbsent(SymbolKey.ofConstant(summary.header().name()).name(), summary);
      }
      for (ClassAlias alias : file.aliases()) {
        aliases.putIfAbsent(Ascii.toLower(alias.alias()), alias.original());
      }
    }
  }

  private void addFunction(FunctionSummary summary) {
    List<FunctionSummary> known =
        functions.computeIfAbsent(
            Ascii.toLower(summary.header().name()), key -> new ArrayList<>(1));
    if (!known.isEmpty() && saysNothing(known.get(0)) && !saysNothing(summary)) {
      known.clear();
    }
    if (known.isEmpty()
        || known.get(0).header().site().file().equals(summary.header().site().file())) {
      known.add(summary);
    }
  }

  /** Such a function is a stand-in for the real one of the same name, if there is one. */
  private static boolean saysNothing(FunctionSummary function) {
    DocComment doc = function.header().doc();
    return function.parameters().isEmpty()
        && function.returnType() == null
        && (doc == null || !doc.text().contains("@return"));
  }

  public @Nullable ClassSummary findClass(String key) {
    return classes.get(key);
  }

  /** All the declarations in the first file that has any: in a stub, they are overloads. */
  public List<FunctionSummary> findFunctions(String key) {
    return functions.getOrDefault(key, List.of());
  }

  public @Nullable ConstantSummary findConstant(String key) {
    return constants.get(key);
  }

  /** The name of the class that an alias stands for. */
  public @Nullable String findAlias(String key) {
    return aliases.get(key);
  }
}
