package dev.howdah.reflection.internal;

import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.DeclareStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.reflection.internal.declaration.ClassAlias;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.ConstantSummary;
import dev.howdah.reflection.internal.declaration.Fingerprints;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.SummaryReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The immutable summary of what one file declares. It refers to no body and to no syntax tree of a
 * file.
 */
public final class FileDeclarations {
  private final SourceUnit unit;
  private final List<ClassSummary> classes;
  private final List<FunctionSummary> functions = new ArrayList<>();
  private final List<ConstantSummary> constants = new ArrayList<>();
  private final List<ClassAlias> aliases = new ArrayList<>();
  private final Map<SymbolKey, Long> fingerprints = new LinkedHashMap<>();

  private volatile @Nullable DeclarationIndex index;

  private FileDeclarations(SourceUnit unit, PhpFile file) {
    this.unit = unit;
    SummaryReader reader = new SummaryReader(unit.path(), unit.displayPath(), file.source(), false);
    Fingerprints hashes = new Fingerprints(file);
    classes = reader.classes(file);
    for (int i = 0; i < classes.size(); i++) {
      addFingerprint(
          SymbolKey.ofClass(classes.get(i).header().name()),
          hashes.ofClass(file.classDeclarations().get(i), classes.get(i).enclosingDocs()));
    }
    for (FunctionDecl function : file.functionDeclarations()) {
      functions.add(reader.function(function));
      addFingerprint(SymbolKey.ofFunction(function.qualifiedName()), hashes.ofFunction(function));
    }
    for (ConstStmt statement : file.constDeclarations()) {
      long hash = hashes.ofText(statement, statement.docComment());
      for (ConstItem item : statement.items()) {
        addConstant(reader.constant(statement, item), hash);
      }
    }
    addCalls(file, reader, hashes);
  }

  /** What {@code define} and {@code class_alias} declare. */
  private void addCalls(PhpFile file, SummaryReader reader, Fingerprints hashes) {
    for (FuncCall call : file.defineCalls()) {
      ConstantSummary constant = reader.definedConstant(call, namespaceAt(file, call.start()));
      ClassAlias alias = ClassAlias.of(call);
      if (constant != null && !isInBody(call, file)) {
        addConstant(constant, hashes.ofText(call, null));
      } else if (alias != null) {
        aliases.add(alias);
        addFingerprint(SymbolKey.ofClass(alias.alias()), hashes.ofText(call, null));
      }
    }
  }

  public static FileDeclarations of(SourceUnit unit, PhpFile file) {
    return new FileDeclarations(unit, file);
  }

  /** What a function or method defines only exists once that has run. */
  private static boolean isInBody(Node node, PhpFile file) {
    return encloses(file.functionDeclarations(), node) || encloses(file.classDeclarations(), node);
  }

  private static boolean encloses(List<? extends Node> declarations, Node node) {
    for (Node declaration : declarations) {
      if (declaration.start() < node.start() && node.end() < declaration.end()) {
        return true;
      }
    }
    return false;
  }

  private static String namespaceAt(PhpFile file, int offset) {
    Name found = null;
    for (Stmt statement : file.statements()) {
      if (statement instanceof NamespaceStmt namespace && namespace.start() <= offset) {
        found = namespace.name();
      } else if (found == null && !(statement instanceof DeclareStmt)) {
        break;
      }
    }
    return found == null ? "" : found.text();
  }

  private void addConstant(ConstantSummary constant, long hash) {
    constants.add(constant);
    addFingerprint(SymbolKey.ofConstant(constant.header().name()), hash);
  }

  private void addFingerprint(SymbolKey key, long hash) {
    Long earlier = fingerprints.get(key);
    fingerprints.put(key, earlier == null ? hash : earlier * 31 + hash);
  }

  public SourceUnit unit() {
    return unit;
  }

  /** A hash of each declaration, which an edit inside a body leaves equal. */
  public Map<SymbolKey, Long> fingerprints() {
    return Collections.unmodifiableMap(fingerprints);
  }

  /** The names of its classes, interfaces, traits and enums, without the anonymous ones. */
  public List<String> classNames() {
    List<String> names = new ArrayList<>();
    for (ClassSummary summary : classes) {
      if (!summary.anonymous()) {
        names.add(summary.header().name());
      }
    }
    return names;
  }

  public boolean declaresTrait() {
    for (ClassSummary summary : classes) {
      if (summary.kind() == ClassKind.TRAIT) {
        return true;
      }
    }
    return false;
  }

  /** The traits that its classes and traits name in a {@code use}. */
  public List<String> usedTraits() {
    List<String> names = new ArrayList<>();
    for (ClassSummary summary : classes) {
      for (TraitUseDecl use : summary.traitUses()) {
        use.traits().forEach(name -> names.add(name.resolved()));
      }
    }
    return names;
  }

  public DeclarationIndex index() {
    DeclarationIndex known = index;
    if (known == null) {
      known = new DeclarationIndex(List.of(this));
      index = known;
    }
    return known;
  }

  public List<String> functionNames() {
    return functions.stream().map(function -> function.header().name()).toList();
  }

  public List<ClassSummary> classes() {
    return classes;
  }

  public List<FunctionSummary> functions() {
    return functions;
  }

  List<ConstantSummary> constants() {
    return constants;
  }

  List<ClassAlias> aliases() {
    return aliases;
  }
}
