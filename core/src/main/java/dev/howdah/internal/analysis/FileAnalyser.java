package dev.howdah.internal.analysis;

import dev.howdah.Config;
import dev.howdah.extension.CallExtension;
import dev.howdah.extension.Extension;
import dev.howdah.internal.common.AnalysedSources;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.flow.CallExtensions;
import dev.howdah.internal.flow.Environment;
import dev.howdah.internal.flow.FlowListener;
import dev.howdah.internal.flow.FlowOptions;
import dev.howdah.internal.flow.engine.FlowEngine;
import dev.howdah.internal.knowledge.BuiltinExtensions;
import dev.howdah.internal.rules.BuiltinRules;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.internal.AnalysisReflection;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.rule.Collector;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Runs the flow analysis and then the rules on one file at a time. Safe for many threads. */
public final class FileAnalyser {
  private final Environment environment;
  private final boolean checksIdentifiers;
  private final UnaryOperator<RuleError> advice;
  private final RuleIndex rules;
  private final List<ProjectRule> projectRules;

  public FileAnalyser(Config config, AnalysisReflection reflection, AnalysedSources sources) {
    List<CallExtension> callExtensions =
        Lists.concat(configured(config, CallExtension.class), BuiltinExtensions.all());
    checksIdentifiers = config.flag("reportUndeclaredIdentifiers");
    advice =
        config.flag("tips.discoveringSymbols") ? UnknownSymbolTip::addTo : UnaryOperator.identity();
    environment =
        new Environment(
            reflection, flowOptions(config), new CallExtensions(callExtensions), sources::syntaxOf);

    projectRules = projectRules(config);
    rules =
        new RuleIndex(
            fileRules(new RuleContext(config, reflection, sources), config),
            collectors(config, projectRules));
  }

  private static <E> List<E> configured(Config config, Class<E> kind) {
    List<E> found = new ArrayList<>();
    for (Extension extension : config.extensions()) {
      if (kind.isInstance(extension)) {
        found.add(kind.cast(extension));
      }
    }
    return found;
  }

  private static List<Rule<?>> fileRules(RuleContext context, Config config) {
    List<Rule<?>> all = new ArrayList<>(BuiltinRules.all(context));
    for (Rule<?> rule : configured(config, Rule.class)) {
      all.add(rule);
    }
    all.removeIf(rule -> rule.metadata().level() > config.level());
    return all;
  }

  private static List<ProjectRule> projectRules(Config config) {
    List<ProjectRule> all = new ArrayList<>(BuiltinRules.acrossFiles());
    all.addAll(configured(config, ProjectRule.class));
    all.removeIf(rule -> rule.metadata().level() > config.level());
    return all;
  }

  /** The collectors that run under a configuration. */
  public static Collection<Collector<?, ?>> collectors(Config config) {
    return collectors(config, projectRules(config));
  }

  /** Data is found by the collector's class, so only one instance of each class runs. */
  private static Collection<Collector<?, ?>> collectors(
      Config config, List<ProjectRule> projectRules) {
    Map<Class<?>, Collector<?, ?>> byClass = new LinkedHashMap<>();
    for (Collector<?, ?> collector : configured(config, Collector.class)) {
      byClass.putIfAbsent(collector.getClass(), collector);
    }
    for (ProjectRule rule : projectRules) {
      for (Collector<?, ?> collector : rule.collectors()) {
        byClass.putIfAbsent(collector.getClass(), collector);
      }
    }
    return byClass.values();
  }

  /** The rules of this level that wait for all files. */
  public List<ProjectRule> projectRules() {
    return List.copyOf(projectRules);
  }

  /** The findings in a file, and in the traits that its classes use. */
  public FileFindings analyse(SourceUnit unit, PhpFile syntax) {
    RuleRunner runner = new RuleRunner(unit.path(), rules, checksIdentifiers, advice);
    walk(unit, syntax, runner);
    return runner.run();
  }

  /** Runs the flow alone. */
  public void walk(SourceUnit unit, PhpFile syntax, FlowListener listener) {
    FlowEngine.run(environment, unit, syntax, listener);
  }

  private static FlowOptions flowOptions(Config config) {
    Set<String> functions = new HashSet<>();
    for (String name : config.strings("earlyTerminatingFunctionCalls")) {
      functions.add(Ascii.toLower(name));
    }
    return new FlowOptions(
        config.flag("exceptions.implicitThrows"),
        config.flag("treatPhpDocTypesAsCertain"),
        config.flag("rememberPossiblyImpureFunctionValues"),
        config.flag("polluteScopeWithLoopInitialAssignments"),
        config.flag("polluteScopeWithAlwaysIterableForeach"),
        config.flag("polluteScopeWithBlock"),
        config.flag("usePathConstantsAsConstantString"),
        functions,
        terminatingMethods(config),
        config.minPhpVersion(),
        config.maxPhpVersion());
  }

  private static Map<String, List<String>> terminatingMethods(Config config) {
    Map<String, List<String>> classesByMethod = new HashMap<>();
    for (Map.Entry<String, List<String>> listed :
        config.stringLists("earlyTerminatingMethodCalls").entrySet()) {
      for (String method : listed.getValue()) {
        classesByMethod
            .computeIfAbsent(Ascii.toLower(method), key -> new ArrayList<>())
            .add(listed.getKey());
      }
    }
    return classesByMethod;
  }
}
