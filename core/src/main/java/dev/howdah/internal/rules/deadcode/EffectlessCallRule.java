package dev.howdah.internal.rules.deadcode;

import dev.howdah.rule.Collected;
import dev.howdah.rule.CollectedData;
import dev.howdah.rule.Collector;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The result of a call is used when the callee's body, wherever it is, turns out to do nothing
 * else.
 */
final class EffectlessCallRule implements ProjectRule {
  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(
        4,
        "function.resultUnused",
        "method.resultUnused",
        "staticMethod.resultUnused",
        "new.resultUnused");
  }

  @Override
  public List<Collector<?, ?>> collectors() {
    return List.of(new InertBodyCollector(), new DiscardedCallCollector());
  }

  @Override
  public void process(CollectedData data, Reporter reporter) {
    Set<String> inert = new HashSet<>();
    Set<Path> withFunction = new HashSet<>();
    Set<Path> withConstructor = new HashSet<>();
    for (Collected<String> body : data.get(InertBodyCollector.class)) {
      // PHPStan counts only the first such function and constructor of a file, and baselines rely
      // on it.
      String name = body.value();
      if (name.endsWith("::__construct")
          ? withConstructor.add(body.analysedFile())
          : name.contains("::") || withFunction.add(body.analysedFile())) {
        inert.add(name);
      }
    }
    for (Collected<List<String>> call : data.get(DiscardedCallCollector.class)) {
      if (!inert.contains(call.value().get(call.value().size() - 1))) {
        continue;
      }
      String identifier = call.value().get(0);
      List<String> callees = call.value().subList(1, call.value().size());
      if (inert.containsAll(callees)) {
        reporter.report(
            call,
            RuleError.of(
                identifier,
                "Call to "
                    + describe(identifier, callees.get(callees.size() - 1))
                    + "() on a separate line has no effect."));
      }
    }
  }

  private static String describe(String identifier, String callee) {
    return switch (identifier) {
      case "function.resultUnused" -> "function " + callee;
      case "method.resultUnused" -> "method " + callee;
      case "new.resultUnused" -> "new " + callee.substring(0, callee.lastIndexOf("::"));
      default -> callee;
    };
  }
}
