package dev.howdah.internal.rules.fields;

import dev.howdah.event.ExecutionEnd;
import dev.howdah.event.FunctionBody;
import dev.howdah.event.Scoped;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.TryStmt;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * The hooks of a property that has storage use it: {@code get} reads it and {@code set} writes it.
 */
final class HookStorageRule extends GatheringRule<FunctionBody> {
  HookStorageRule() {
    super(FunctionBody.class, 3, "propertyGetHook.noRead", "propertySetHook.noAssign");
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    if (!(body.declaration().function() instanceof PropertyHook hook)
        || !(body.declaration().reflection() instanceof MethodReflection method)) {
      return;
    }
    PropertyReflection property =
        method.declaringClass().findNativeProperty(Naming.hookedProperty(method));
    if (property == null || property.isVirtual() || callsParentHook(hook)) {
      return;
    }
    boolean touched = contains(hook, node -> Syntax.isOwnProperty(node, property.name()));
    if (!Hooks.isSetter(hook)) {
      if (!touched) {
        complaints.add(
            "propertyGetHook.noRead",
            "Get hook for non-virtual property "
                + Naming.property(property)
                + " does not read its value.");
      }
    } else if (hook.expr() == null
        && !alwaysAssigns(body, property.name())
        && !contains(hook, TryStmt.class::isInstance)) {
      boolean assigned =
          contains(
              hook,
              node ->
                  node instanceof Assign assign
                      && Syntax.isOwnProperty(assign.target(), property.name()));
      complaints.add(
          "propertySetHook.noAssign",
          "Set hook for non-virtual property "
              + Naming.property(property)
              + " does not "
              + (assigned ? "always " : "")
              + "assign value to it.");
    }
  }

  private static boolean alwaysAssigns(FunctionBody body, String name) {
    for (ExecutionEnd end : body.ends()) {
      if (!end.isTerminating() && !end.scope().isPropertyInitialized(name).yes()) {
        return false;
      }
    }
    for (Scoped<ReturnStmt> returned : body.returns()) {
      if (!returned.scope().isPropertyInitialized(name).yes()) {
        return false;
      }
    }
    return true;
  }

  /** {@code parent::$name::get()} reaches the storage on the hook's behalf. */
  private static boolean callsParentHook(PropertyHook hook) {
    return contains(
        hook,
        node -> node instanceof StaticCall call && call.classRef() instanceof StaticPropertyFetch);
  }

  private static boolean contains(Node root, Predicate<Node> test) {
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (test.test(node)) {
        return true;
      }
      node.forEachChild(pending::push);
    }
    return false;
  }
}
