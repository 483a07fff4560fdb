package dev.howdah.internal.analysis;

import dev.howdah.event.Event;
import dev.howdah.extension.Extension;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.diagnostic.Finding;
import dev.howdah.internal.extension.ExtensionFailure;
import dev.howdah.internal.extension.Extensions;
import dev.howdah.internal.flow.FlowListener;
import dev.howdah.internal.flow.FlowScope;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.Collector;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Queues what one file's flow offers, and runs the rules on it once the facts are complete. */
final class RuleRunner implements FlowListener {
  private static final String INTERNAL_ERROR = "phpstan.internal";

  /** How much of a failure's stack trace goes into the tip. */
  private static final int SHOWN_FRAMES = 6;

  private record Visit(Object subject, FlowScope scope) {}

  private final Path analysedFile;
  private final RuleIndex rules;
  private final List<CollectedValue<?>> collected = new ArrayList<>();
  private final List<Visit> visits = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  /** An extension fails in every pass of a loop, and is reported once. */
  private final Map<List<Object>, Finding> failures = new LinkedHashMap<>();

  private final boolean checksIdentifiers;

  private final UnaryOperator<RuleError> advice;

  RuleRunner(
      Path analysedFile,
      RuleIndex rules,
      boolean checksIdentifiers,
      UnaryOperator<RuleError> advice) {
    this.checksIdentifiers = checksIdentifiers;
    this.advice = advice;
    this.analysedFile = analysedFile;

    this.rules = rules;
  }

  @Override
  public boolean wants(Object subject) {
    return !rules.takersOf(subject).isEmpty();
  }

  @Override
  public void visit(Object subject, FlowScope scope) {
    visits.add(new Visit(subject, scope));
  }

  @Override
  public void failed(
      @Nullable Extension extension, Node node, FlowScope scope, RuntimeException failure) {
    if (failure instanceof CancellationException) {
      throw failure;
    }
    String message =
        ExtensionFailure.describe(
            extension == null ? failure : ExtensionFailure.of(extension, failure));
    RuleError error =
        RuleErrorBuilder.message(message)
            .identifier(INTERNAL_ERROR)
            .tip(origin(failure))
            .nonIgnorable()
            .build();
    Finding finding = Placement.of(error, node, scope);
    failures.putIfAbsent(List.of(scope.getFile(), finding.line(), message), finding);
  }

  private static String origin(RuntimeException failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    StringJoiner trace = new StringJoiner("\n");
    for (int i = 0; i < Math.min(frames.length, SHOWN_FRAMES); i++) {
      trace.add("at " + frames[i]);
    }
    return trace.toString();
  }

  /** Checks a function's nodes while they are still in the processor's cache. */
  @Override
  public <T> T converge(Supplier<T> function) {
    int start = visits.size();
    T result = function.get();
    runFrom(start);
    return result;
  }

  private void runFrom(int start) {
    for (int i = start; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      Cancellation.check();
      RuleIndex.Takers takers = rules.takersOf(visit.subject);
      for (int k = 0; k < takers.rules().size(); k++) {
        run(takers.rules().get(k), visit);
      }
      for (int k = 0; k < takers.collectors().size(); k++) {
        collect(takers.collectors().get(k), visit);
      }
    }
    visits.subList(start, visits.size()).clear();
  }

  FileFindings run() {
    runFrom(0);
    findings.addAll(failures.values());
    return new FileFindings(findings, collected);
  }

  private <N, V> void collect(Collector<N, V> collector, Visit visit) {
    Node node = nodeOf(visit);
    FlowScope scope = visit.scope;
    try {
      V value = collector.processNode(collector.nodeType().cast(visit.subject), scope);
      if (value != null) {
        collected.add(Placement.of(collector, value, node, scope, analysedFile));
      }
    } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
      failed(collector, node, scope, ExtensionFailure.of(collector, thrown));
    }
  }

  @SuppressWarnings("unchecked") // The index gives only rules for the subject's class.
  private <N> void run(Rule<N> rule, Visit visit) {
    try {
      List<RuleError> errors = rule.processNode((N) visit.subject, visit.scope);
      for (int i = 0; i < errors.size(); i++) {
        if (checksIdentifiers) {
          Extensions.requireDeclared(rule.metadata(), errors.get(i));
        }
        findings.add(Placement.of(advice.apply(errors.get(i)), nodeOf(visit), visit.scope));
      }
    } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
      failed(rule, nodeOf(visit), visit.scope, ExtensionFailure.of(rule, thrown));
    }
  }

  private static Node nodeOf(Visit visit) {
    return visit.subject instanceof Node node ? node : ((Event) visit.subject).node();
  }
}
