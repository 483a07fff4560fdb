package dev.howdah.internal.analysis;

import dev.howdah.internal.diagnostic.Finding;
import dev.howdah.internal.flow.FlowScope;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.Collector;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives what a rule or a collector says its place in a file. */
final class Placement {
  private Placement() {}

  /** An error stands at the checked node and in its scope, unless it names others. */
  static Finding of(RuleError error, Node node, FlowScope checked) {
    FlowScope scope = error.scope().orElse(checked) instanceof FlowScope other ? other : checked;
    int lineOffset = error.lineOffset() >= 0 ? error.lineOffset() : node.start();
    int line = error.line() > 0 ? error.line() : scope.getSyntax().source().line(lineOffset);
    boolean hasRange = error.start() >= 0;
    return new Finding(
        scope.unit(),
        scope.getSyntax(),
        traitContext(scope),
        line,
        hasRange ? error.start() : node.start(),
        hasRange ? error.end() : node.end(),
        error.identifier(),
        error.message(),
        error.tip().orElse(null),
        error.canBeIgnored());
  }

  static <V> CollectedValue<V> of(
      Collector<?, V> collector, V value, Node node, Scope scope, Path analysedFile) {
    return new CollectedValue<>(
        collector.getClass().getName(),
        value,
        scope.getFile(),
        analysedFile,
        traitContext(scope),
        scope.getSyntax().source().line(node.start()),
        node.start(),
        node.end());
  }

  private static @Nullable String traitContext(Scope scope) {
    ClassReflection owner = scope.getClassReflection();
    if (owner == null || scope.getTraitReflection() == null) {
      return null;
    }
    return owner.isAnonymous() ? "anonymous class" : "class " + owner.displayName();
  }
}
