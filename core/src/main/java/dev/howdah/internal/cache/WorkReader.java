package dev.howdah.internal.cache;

import static java.util.Objects.requireNonNull;

import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.internal.ignore.HiddenDiagnostic;
import dev.howdah.internal.snapshot.FileInputs;
import dev.howdah.internal.snapshot.FileOutcome;
import dev.howdah.internal.snapshot.FileSummary;
import dev.howdah.internal.snapshot.PriorWork;
import dev.howdah.internal.snapshot.Search;
import dev.howdah.internal.snapshot.SymbolGraph;
import dev.howdah.php.ast.SourceText;
import dev.howdah.reflection.internal.SymbolKey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads what {@link WorkWriter} wrote. Ranges are laid over the files as they are now; where a file
 * has changed, the snapshot drops the outcome.
 */
final class WorkReader {
  private final CacheInput in;
  private final Map<String, ValueCodec> codecs;
  private final Function<Path, SourceText> texts;
  private final List<PlacedDiagnostic> diagnostics = new ArrayList<>();

  WorkReader(CacheInput in, Map<String, ValueCodec> codecs, Function<Path, SourceText> texts) {
    this.in = in;
    this.codecs = codecs;
    this.texts = texts;
  }

  PriorWork read() {
    return new PriorWork(
        in.list(in::path),
        in.map(in::path, this::summary),
        in.map(in::path, this::outcome),
        new SymbolGraph(in.map(in::symbol, this::symbols), in.map(this::search, in::wide)));
  }

  private Set<SymbolKey> symbols() {
    return new HashSet<>(in.list(in::symbol));
  }

  private FileSummary summary() {
    return new FileSummary(in.wide(), in.flag(), in.map(in::symbol, in::wide));
  }

  private Search search() {
    return new Search(in.number(), in.kind(), in.string());
  }

  private FileOutcome outcome() {
    Cancellation.check();
    diagnostics.clear();
    return new FileOutcome(
        in.list(this::diagnostic),
        in.list(this::diagnostic),
        in.list(this::hidden),
        in.list(this::collected),
        new FileInputs(
            in.wide(), symbols(), in.map(in::path, in::wide), in.map(in::path, in::flag)));
  }

  private PlacedDiagnostic diagnostic() {
    int known = in.number();
    if (known > 0) {
      return diagnostics.get(known - 1);
    }
    Path file = in.path();
    return CacheInput.remember(
        diagnostics,
        new PlacedDiagnostic(
            file,
            in.path(),
            Optional.ofNullable(in.optionalString()),
            in.number(),
            new TextRange(
                in.flag() ? texts.apply(file) : TextRange.NONE.source(), in.number(), in.number()),
            in.string(),
            in.string(),
            Optional.ofNullable(in.optionalString()),
            in.flag()));
  }

  private IgnoredDiagnostic hidden() {
    return new HiddenDiagnostic(
        diagnostic(),
        IgnoredDiagnostic.Cause.valueOf(in.string()),
        Optional.of(in.path()),
        in.number(),
        Optional.ofNullable(in.optionalString()),
        in.number());
  }

  private CollectedValue<?> collected() {
    String collector = in.string();
    Object value = requireNonNull(requireNonNull(codecs.get(collector)).read(in));
    return new CollectedValue<>(
        collector,
        value,
        in.path(),
        in.path(),
        in.optionalString(),
        in.number(),
        in.number(),
        in.number());
  }
}
