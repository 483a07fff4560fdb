package dev.howdah.internal.snapshot;

import dev.howdah.internal.analysis.FileAnalyser;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.internal.layout.ProjectSpec;
import dev.howdah.reflection.internal.ParsedTexts;
import dev.howdah.reflection.internal.ProjectReflection;
import dev.howdah.reflection.internal.ProjectSources;
import dev.howdah.reflection.internal.ReflectionOptions;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.project.Project;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project at one moment, and the outcomes of its files as far as they are known. It starts with
 * those of its predecessor, or of the result cache, whose inputs are unchanged.
 *
 * <p>Each snapshot has a reflection of its own, so no position or meaning in it is ever stale. That
 * is cheap because parsed files, docblocks and built-ins are shared. Safe for many threads; it is
 * made and asked on those of {@link Workers}.
 */
public final class ProjectSnapshot {
  /** After so many snapshots, what only their half-typed code needed is dropped. */
  private static final int SWEEP_INTERVAL = 512;

  private final ProjectLayout layout;
  private final FileStore store;
  private final int generation;
  private final ParsedTexts parsedTexts;
  private final SnapshotSources sources;
  private final InputRecorder recorder;
  private final ReflectionOptions options;
  private final Semantics semantics;
  private final FileChecker checker;
  private final SymbolGraph inherited;
  private final Map<Path, FileOutcome> outcomes = new ConcurrentHashMap<>();
  private volatile @Nullable LateFindings lateFindings;

  /** Supplies the work of an earlier process. */
  public interface Restorer {
    PriorWork restore(ProjectLayout layout, FileStore store, String signature);
  }

  /**
   * Reads a project.
   *
   * @param holdTrees whether to keep each tree until its file is checked, which saves parsing it
   *     twice
   */
  public static ProjectSnapshot open(ProjectSpec spec, Restorer restorer, boolean holdTrees) {
    ProjectLayout layout = new ProjectLayout(spec);
    FileStore store = new FileStore(layout, spec.overlay());
    PriorWork prior = restorer.restore(layout, store, signature(layout, store));
    summarise(layout, store, holdTrees);
    return new ProjectSnapshot(layout, store, prior, layout.given(), null);
  }

  /**
   * The snapshot that follows this one.
   *
   * @param changed the files and directories whose content may differ
   */
  public ProjectSnapshot next(ProjectSpec spec, Set<Path> changed) {
    boolean onlyEdits =
        spec.config().equals(layout.spec().config())
            && changed.stream()
                .allMatch(path -> layout.survivesEdit(path) && spec.overlay().isFile(path));
    if (onlyEdits) {
      List<Path> edited = List.copyOf(changed);
      return new ProjectSnapshot(
          layout,
          store.next(layout, spec.overlay(), changed::contains),
          work(edited, edited),
          edited,
          this);
    }
    Predicate<Path> isChanged = path -> FilePaths.isWithin(path, changed);
    ProjectLayout nextLayout = layout.next(spec, isChanged);
    FileStore nextStore = store.next(nextLayout, spec.overlay(), isChanged);
    summarise(nextLayout, nextStore, false);
    boolean sameSettings =
        signature().equals(signature(nextLayout, nextStore))
            && spec.config().extensions().equals(layout.config().extensions());
    return new ProjectSnapshot(
        nextLayout, nextStore, sameSettings ? work() : PriorWork.NONE, nextLayout.given(), this);
  }

  /** Only the declarations of the {@code compared} files are held against the prior ones. */
  private ProjectSnapshot(
      ProjectLayout layout,
      FileStore store,
      PriorWork prior,
      List<Path> compared,
      @Nullable ProjectSnapshot predecessor) {
    this.layout = layout;
    this.store = store;
    generation = predecessor == null ? 0 : predecessor.generation + 1;
    boolean sweeps = generation % SWEEP_INTERVAL == SWEEP_INTERVAL - 1;
    int version = layout.config().phpVersion();
    parsedTexts =
        predecessor == null || sweeps || predecessor.options.phpVersion() != version
            ? new ParsedTexts(version)
            : predecessor.parsedTexts;
    SnapshotSources sameLayout =
        predecessor != null && predecessor.layout.equals(layout) ? predecessor.sources : null;
    Set<SymbolKey> changed = prior.changedSymbols(compared, store);
    sources = new SnapshotSources(layout, store, sameLayout, changed.isEmpty());
    recorder = new InputRecorder(layout, store);
    SymbolGraph graph = adopt(prior, changed, sameLayout == null ? null : Set.copyOf(compared));
    inherited = sweeps ? graph.prunedTo(outcomes.values()) : graph;
    options =
        layout
            .reflectionOptions()
            .stubFiles(
                layout.stubs().stream().map(path -> store.settled(path).declarations()).toList())
            .build();
    semantics = semanticsOf(sources);
    checker = new FileChecker(layout, store, semantics, recorder);
  }

  /**
   * Takes over the outcomes that still hold, and gives the part of the graph that does.
   *
   * @param edited the only files whose text may differ; null when any file may, or may be new
   */
  private SymbolGraph adopt(PriorWork prior, Set<SymbolKey> changed, @Nullable Set<Path> edited) {
    boolean filesMayDiffer = edited == null;
    if (filesMayDiffer) {
      prior
          .graph()
          .searches()
          .forEach(
              (search, answer) -> {
                Cancellation.check();
                if (!sources.confirms(search, answer)) {
                  changed.add(search.key());
                }
              });
    }
    Set<SymbolKey> affected = prior.graph().affectedBy(changed);
    prior
        .outcomes()
        .forEach(
            (path, outcome) -> {
              FileInputs inputs = outcome.inputs();
              boolean untouched =
                  edited != null && !edited.contains(path) && inputs.trees().isEmpty();
              if ((untouched || recorder.hasSameTexts(path, inputs))
                  && (affected.isEmpty() || Collections.disjoint(affected, inputs.symbols()))
                  && (!filesMayDiffer || recorder.hasSameProbes(inputs))) {
                outcomes.put(path, outcome);
              }
            });
    return prior.graph().without(affected);
  }

  private static void summarise(ProjectLayout layout, FileStore store, boolean holdTrees) {
    List<Path> pending = layout.given();
    pending.removeIf(store::isSummarised);
    new Workers(layout.spec().threads())
        .map(
            pending,
            path -> {
              SourceFile file = store.settled(path);
              if (holdTrees) {
                file.holdTree();
              }
              return file.summary();
            });
  }

  /** A text that differs when no outcome can be trusted any more, extensions aside. */
  public String signature() {
    return signature(layout, store);
  }

  private static String signature(ProjectLayout layout, FileStore store) {
    return layout.parameters()
        + layout.stubs().stream().map(path -> store.settled(path).hash()).toList();
  }

  /** All that has been found out so far. */
  public PriorWork work() {
    return work(layout.given(), store.loadedPaths());
  }

  private PriorWork work(List<Path> given, Collection<Path> summarised) {
    // The outcomes go first: the graph only grows, so it then covers them while other threads work
    // on.
    Map<Path, FileOutcome> known = new HashMap<>(outcomes);
    SymbolGraph graph = inherited.plus(semantics.reflection().dependencies(), sources.searches());
    return new PriorWork(given, store.summaries(summarised), known, graph);
  }

  public ProjectLayout layout() {
    return layout;
  }

  public FileStore store() {
    return store;
  }

  public Semantics semantics() {
    return semantics;
  }

  /** The semantics in which a version of a file counts that is not the snapshot's own. */
  public Semantics semanticsWith(SourceFile variant) {
    return semanticsOf(new VariantSources(sources, variant.declarations()));
  }

  private Semantics semanticsOf(ProjectSources declarations) {
    ProjectReflection reflection = Project.of(options, declarations, parsedTexts);
    return new Semantics(reflection, new FileAnalyser(layout.config(), reflection, recorder));
  }

  public @Nullable FileOutcome knownOutcome(Path file) {
    return outcomes.get(file);
  }

  /** The outcome of an analysed file, without the findings of project rules. */
  public FileOutcome outcome(Path file) {
    FileOutcome known = outcomes.get(file);
    if (known != null) {
      return known;
    }
    FileOutcome outcome = checker.check(store.settled(file));
    return Objects.requireNonNullElse(outcomes.putIfAbsent(file, outcome), outcome);
  }

  /** Whether every analysed file has its outcome. */
  public boolean isSettled() {
    return outcomes.size() == layout.analysed().size();
  }

  /** Runs the project rules, once the snapshot is settled. */
  public LateFindings lateFindings() {
    LateFindings known = lateFindings;
    if (known == null) {
      known =
          new LateFindings(layout, store, layout.analysed().stream().map(this::outcome).toList());
      semantics.analyser().projectRules().forEach(known::run);
      lateFindings = known;
    }
    return known;
  }

  /** As {@link #outcome}, with the findings of project rules. */
  public FileOutcome completeOutcome(Path file) {
    return checker.adding(file, outcome(file), lateFindings().of(file));
  }

  /**
   * The trouble with paths and with files that only supply symbols, as far as look-ups have met it.
   */
  public Set<PlacedDiagnostic> problems() {
    Set<PlacedDiagnostic> all = new LinkedHashSet<>();
    Stream.concat(layout.bootstrapOnly().stream(), layout.stubs().stream())
        .forEach(path -> all.addAll(store.current(path).problems()));
    all.addAll(layout.problems());
    all.addAll(sources.unreadable());
    all.removeIf(problem -> layout.isAnalysed(problem.file()));
    all.addAll(DuplicateStubs.find(layout, store));
    return all;
  }
}
