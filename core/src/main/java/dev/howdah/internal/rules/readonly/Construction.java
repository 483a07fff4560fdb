package dev.howdah.internal.rules.readonly;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.ClassBody;
import dev.howdah.event.ExecutionEnd;
import dev.howdah.event.FunctionBody;
import dev.howdah.event.PropertyAssignment;
import dev.howdah.event.Scoped;
import dev.howdah.internal.common.Syntax;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the constructors of a class into the methods that they call on {@code $this}, to tell
 * when a property has its value.
 */
final class Construction {
  /** A call from one method of the object to another. */
  private record Step(String caller, String callee, Node node, Scope scope) {}

  private final Map<String, FunctionBody> bodies = new HashMap<>();
  private final Map<String, List<Step>> stepsFrom = new HashMap<>();
  private final Set<String> starts = new LinkedHashSet<>();
  private final Set<String> reached = new HashSet<>();
  private final Map<String, Set<String>> writtenBy = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final Set<String> writtenByCallees = new HashSet<>();

  Construction(ClassBody body, Constructors constructors) {

    for (Scoped<FunctionBody> method : body.methods()) {
      Invokable reflection = requireNonNull(method.node().declaration().reflection());
      bodies.put(key(reflection), method.node());
      if (constructors.includes(reflection)) {
        starts.add(key(reflection));
      }
    }
    for (Scoped<Expr> usage : body.usages()) {
      Invokable caller = usage.scope().getFunction();
      String callee = ownCallee(usage.node());
      if (caller != null && callee != null) {
        stepsFrom
            .computeIfAbsent(key(caller), unused -> new ArrayList<>())
            .add(new Step(key(caller), callee, usage.node(), usage.scope()));
      }
    }
    for (Scoped<PropertyAssignment> write : body.propertyAssignments()) {
      Invokable writer = write.scope().getFunction();
      if (writer != null
          && write.node().node() instanceof PropertyFetch fetch
          && fetch.name() instanceof Identifier name) {
        writtenBy.computeIfAbsent(key(writer), unused -> new HashSet<>()).add(name.name());
      }
    }
    Set<String> callees = new HashSet<>();
    stepsFrom.values().forEach(calls -> calls.forEach(step -> callees.add(step.callee)));
    callees.forEach(callee -> writtenByCallees.addAll(writtenBy.getOrDefault(callee, Set.of())));
    starts.forEach(this::reach);
  }

  private static String key(Invokable method) {
    return Ascii.toLower(method.name());
  }

  private static @Nullable String ownCallee(Expr expr) {
    if (expr instanceof MethodCall call
        && !call.isFirstClassCallable()
        && Syntax.isThis(call.receiver())
        && call.name() instanceof Identifier name) {
      return Ascii.toLower(name.name());
    }
    return expr instanceof StaticCall call
            && !call.isFirstClassCallable()
            && call.classRef() instanceof Name owner
            && (owner.isSelf() || owner.isStatic())
            && call.name() instanceof Identifier name
        ? Ascii.toLower(name.name())
        : null;
  }

  private void reach(String method) {
    if (bodies.containsKey(method) && reached.add(method)) {
      for (Step step : stepsFrom.getOrDefault(method, List.of())) {
        if (!step.scope.isInAnonymousFunction()) {
          steps.add(step);
          reach(step.callee);
        }
      }
    }
  }

  boolean includes(Scope scope) {
    Invokable function = scope.getFunction();
    return function != null && reached.contains(key(function));
  }

  /** Whether the property surely has a value once the object is set up. */
  boolean initializes(String property) {
    return reached.stream()
        .anyMatch(method -> leavesInitialized(method, property, new HashSet<>()));
  }

  private boolean leavesInitialized(String method, String property, Set<String> visiting) {
    FunctionBody code = bodies.get(method);
    if (code == null || !visiting.add(method)) {
      return false;
    }
    List<Boolean> exits = new ArrayList<>();
    for (ExecutionEnd end : code.ends()) {
      if (!end.isTerminating()) {
        exits.add(within(method, property, end.node().end(), end.scope(), visiting).yes());
      }
    }
    for (Scoped<ReturnStmt> exit : code.returns()) {
      exits.add(within(method, property, exit.node().end(), exit.scope(), visiting).yes());
    }
    visiting.remove(method);
    return !exits.isEmpty() && !exits.contains(false);
  }

  /** By the method's own writes, and those of the methods that it has called before the offset. */
  private Trinary within(
      String method, String property, int offset, Scope scope, Set<String> visiting) {
    Trinary own = scope.isPropertyInitialized(property);
    if (own.yes() || !writtenByCallees.contains(property)) {
      return own;
    }
    for (Step step : stepsFrom.getOrDefault(method, List.of())) {
      if (step.node.end() <= offset
          && writes(step.callee, property, new HashSet<>())
          && leavesInitialized(step.callee, property, visiting)) {
        return Trinary.YES;
      }
    }
    return own;
  }

  /**
   * Every method starts from what the constructor leaves, so its scopes alone do not show who wrote
   * a property.
   */
  private boolean writes(String method, String property, Set<String> seen) {
    return seen.add(method)
        && (writtenBy.getOrDefault(method, Set.of()).contains(property)
            || stepsFrom.getOrDefault(method, List.of()).stream()
                .anyMatch(step -> writes(step.callee, property, seen)));
  }

  /** Whether the property has a value at a node of a method that {@link #includes} it. */
  Trinary isInitializedAt(String property, Node node, Scope scope) {
    return at(key(requireNonNull(scope.getFunction())), property, node, scope, new HashSet<>());
  }

  private Trinary at(String method, String property, Node node, Scope scope, Set<String> visiting) {
    Trinary own = within(method, property, node.start(), scope, new HashSet<>());
    if (own.yes() || starts.contains(method) || !visiting.add(method)) {
      return own;
    }
    Trinary onEntry = null;
    for (Step step : steps) {
      if (step.callee.equals(method) && !visiting.contains(step.caller)) {
        Trinary atCall = at(step.caller, property, step.node, step.scope, visiting);
        onEntry = onEntry == null ? atCall : onEntry.and(atCall);
      }
    }
    return onEntry == null ? own : own.or(onEntry);
  }
}
