package dev.howdah.internal.cache;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.ignore.HiddenDiagnostic;
import dev.howdah.internal.snapshot.FileInputs;
import dev.howdah.internal.snapshot.FileOutcome;
import dev.howdah.internal.snapshot.FileSummary;
import dev.howdah.internal.snapshot.PriorWork;
import dev.howdah.internal.snapshot.Search;
import java.util.IdentityHashMap;
import java.util.Map;

/** Writes prior work in the order in which {@link WorkReader} reads it. */
final class WorkWriter {
  private final CacheOutput out;
  private final Map<String, ValueCodec> codecs;

  /** The diagnostics of the current outcome, most of which stand in two of its lists. */
  private IdentityHashMap<PlacedDiagnostic, Integer> diagnostics = new IdentityHashMap<>();

  WorkWriter(CacheOutput out, Map<String, ValueCodec> codecs) {
    this.out = out;
    this.codecs = codecs;
  }

  void write(PriorWork work) {
    out.all(work.given(), out::path);
    out.all(work.summaries(), out::path, this::summary);
    out.all(work.outcomes(), out::path, this::outcome);
    out.all(work.graph().uses(), out::symbol, used -> out.all(used, out::symbol));
    out.all(work.graph().searches(), this::search, out::wide);
  }

  private void summary(FileSummary summary) {
    out.wide(summary.content());
    out.flag(summary.isValid());
    out.all(summary.fingerprints(), out::symbol, out::wide);
  }

  private void search(Search search) {
    out.number(search.locator());
    out.kind(search.kind());
    out.string(search.name());
  }

  private void outcome(FileOutcome outcome) {
    Cancellation.check();
    diagnostics = new IdentityHashMap<>(outcome.found().size());
    out.all(outcome.found(), this::diagnostic);
    out.all(outcome.reported(), this::diagnostic);
    out.all(outcome.ignored(), ignored -> hidden((HiddenDiagnostic) ignored));
    out.all(outcome.collected(), this::collected);
    FileInputs inputs = outcome.inputs();
    out.wide(inputs.content());
    out.all(inputs.symbols(), out::symbol);
    out.all(inputs.trees(), out::path, out::wide);
    out.all(inputs.probes(), out::path, out::flag);
  }

  private void diagnostic(PlacedDiagnostic diagnostic) {
    if (out.isNew(diagnostics, diagnostic)) {
      out.path(diagnostic.file());
      out.path(diagnostic.analysedFile());
      out.optionalString(diagnostic.traitContext().orElse(null));
      out.number(diagnostic.line());
      out.flag(diagnostic.range().source().length() > 0);
      out.number(diagnostic.range().startOffset());
      out.number(diagnostic.range().endOffset());
      out.string(diagnostic.identifier());
      out.string(diagnostic.message());
      out.optionalString(diagnostic.tip().orElse(null));
      out.flag(diagnostic.canBeIgnored());
    }
  }

  private void hidden(HiddenDiagnostic hidden) {
    diagnostic(hidden.diagnostic());
    out.string(hidden.cause().name());
    out.path(hidden.causeFile().orElseThrow());
    out.number(hidden.causeLine());
    out.optionalString(hidden.reason().orElse(null));
    out.number(hidden.tagOffset());
  }

  private void collected(CollectedValue<?> value) {
    out.string(value.collector());
    requireNonNull(codecs.get(value.collector())).write(out, value.value());
    out.path(value.file());
    out.path(value.analysedFile());
    out.optionalString(value.traitContext());
    out.number(value.line());
    out.number(value.start());
    out.number(value.end());
  }
}
