package dev.howdah.internal.query;

import dev.howdah.CodeSymbol;
import dev.howdah.SourceLocation;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.snapshot.ProjectSnapshot;
import dev.howdah.internal.snapshot.SourceFile;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.Comment;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.Declared;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about positions in one snapshot, and keeps the facts of the few files that were
 * asked about last. Safe for many threads.
 */
public final class CodeQueries {
  private static final int KEPT_FILES = 8;

  /** A statement that changes nothing, put where no node would otherwise have a scope. */
  private static final String MARKER = " 0; ";

  private final ProjectSnapshot snapshot;
  private final Map<Path, FileView> recent = new LinkedHashMap<>(2 * KEPT_FILES, 0.75f, true);

  public CodeQueries(ProjectSnapshot snapshot) {
    this.snapshot = snapshot;
  }

  /**
   * The answer of {@link #typeAt} if it is a mere look-up, which any thread can do; otherwise null.
   */
  public @Nullable Type knownTypeAt(Path file, int line, int column) {
    FileView view = recentView(file);
    if (view == null || !view.isWalked()) {
      return null;
    }
    Expr expr = expressionAt(view.around(view.offset(line, column)));
    synchronized (view) {
      Type type = expr == null ? null : view.facts().recordedType(expr);
      return type == null || type.isError() ? null : type;
    }
  }

  public Optional<Type> typeAt(Path file, int line, int column) {
    return ask(
        file,
        Optional.empty(),
        view -> {
          List<Node> path = view.around(view.offset(line, column));
          Expr expr = expressionAt(path);
          Optional<Type> type =
              expr != null
                  ? Optional.of(view.facts().typeOf(expr, path))
                  : NameMeanings.of(view, path).stream().findFirst().map(DescribedSymbol::typeOf);
          return type.filter(found -> !found.isError());
        });
  }

  /** The name of a function, constant or member stands for the expression that it is part of. */
  private static @Nullable Expr expressionAt(List<Node> path) {
    if (path.get(0) instanceof Expr expr) {
      return expr;
    }
    Node parent = path.size() > 1 ? path.get(1) : null;
    boolean isPart =
        path.get(0) instanceof Identifier
            || (path.get(0) instanceof Name
                && (parent instanceof FuncCall
                    || parent instanceof ConstFetch
                    || parent instanceof New));
    return isPart && parent instanceof Expr expr ? expr : null;
  }

  public Optional<CodeSymbol> symbolAt(Path file, int line, int column) {
    return ask(
        file,
        Optional.empty(),
        view -> {
          int offset = view.offset(line, column);
          List<Node> path = view.atCaret(offset);
          if (path.get(0) instanceof Variable variable && variable.name() != null) {
            return Optional.of(
                DescribedSymbol.variable(
                    view, variable.name(), view.facts().typeOf(variable, path), path));
          }
          return meaningAt(view, offset)
              .map(meaning -> DescribedSymbol.of(meaning, new DeclarationFinder(snapshot.store())));
        });
  }

  private static Optional<Declared> meaningAt(FileView view, int offset) {
    List<Declared> meanings = NameMeanings.of(view, view.atCaret(offset));
    if (!meanings.isEmpty()) {
      return Optional.of(meanings.get(0));
    }
    return DocName.in(view.syntax()).stream()
        .filter(name -> name.start() <= offset && offset <= name.end())
        .findFirst()
        .map(name -> view.reflection().findClass(name.resolved()));
  }

  public List<CodeSymbol> variablesAt(Path file, int line, int column) {
    return ask(
        file,
        List.of(),
        view -> {
          int offset = view.offset(line, column);
          Scope scope = scopeAt(view, offset);
          Set<String> names = new TreeSet<>(scope.getDefinedVariables());
          names.addAll(scope.getMaybeDefinedVariables());
          List<Node> path = view.around(offset);
          return names.stream()
              .map(name -> DescribedSymbol.variable(view, name, scope.getVariableType(name), path))
              .toList();
        });
  }

  private Scope scopeAt(FileView view, int offset) {
    List<Node> path = view.around(offset);
    Expr expr = expressionAt(path);
    if (expr != null && !(expr instanceof ClosureExpr) && view.facts().before(expr) != null) {
      return view.facts().scopeOf(path);
    }
    int gap = Trees.wordStart(view.file().text(), offset);
    for (Comment comment : view.syntax().comments()) {
      gap = comment.start() < offset && offset <= comment.end() ? comment.start() : gap;
    }
    SourceFile variant = view.file().withInserted(gap, MARKER);
    FileView marked = new FileView(variant, snapshot.semanticsWith(variant));
    Scope scope =
        marked.around(gap + 1).get(0) instanceof IntLiteral marker
            ? marked.facts().before(marker)
            : null;
    return scope != null ? scope : view.facts().scopeOf(path);
  }

  public List<CodeSymbol> membersAt(Path file, int line, int column) {
    DeclarationFinder declarations = new DeclarationFinder(snapshot.store());
    return ask(
        file,
        List.of(),
        view ->
            MemberCompletion.at(view, view.offset(line, column)).stream()
                .map(member -> DescribedSymbol.of(member, declarations))
                .toList());
  }

  public List<SourceLocation> referencesAt(Path file, int line, int column) {
    List<SourceLocation> found = new ArrayList<>();
    Optional<ReferenceSearch> search =
        ask(
            file,
            Optional.empty(),
            view -> {
              int offset = view.offset(line, column);
              List<Node> path = view.atCaret(offset);
              if (path.get(0) instanceof Variable variable && variable.name() != null) {
                VariableUses.of(variable.name(), path)
                    .forEach(use -> found.add(view.locate(use.start(), use.end())));
                return Optional.empty();
              }
              return meaningAt(view, offset).map(ReferenceSearch::new);
            });
    if (search.isPresent()) {
      new Workers(snapshot.layout().spec().threads())
          .map(snapshot.layout().analysed(), path -> references(search.get(), path))
          .forEach(found::addAll);
    }
    return List.copyOf(found);
  }

  private List<SourceLocation> references(ReferenceSearch search, Path file) {
    return search.mayOccurIn(snapshot.store().current(file)) ? search.in(newView(file)) : List.of();
  }

  private <R> R ask(Path file, R absent, Function<FileView, R> question) {
    FileView view = recentView(file);
    if (view == null) {
      if (!snapshot.store().isFile(file)) {
        return absent;
      }
      view = newView(file);
      keep(file, view);
    }
    view.facts();
    synchronized (view) {
      return question.apply(view);
    }
  }

  private FileView newView(Path path) {
    SourceFile file = snapshot.store().current(path);
    return new FileView(
        file, snapshot.store().isDraft(path) ? snapshot.semanticsWith(file) : snapshot.semantics());
  }

  private synchronized @Nullable FileView recentView(Path file) {
    return recent.get(file);
  }

  private synchronized void keep(Path file, FileView view) {
    recent.put(file, view);
    if (recent.size() > KEPT_FILES) {
      recent.remove(recent.keySet().iterator().next());
    }
  }
}
