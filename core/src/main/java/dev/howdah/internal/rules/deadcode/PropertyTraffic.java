package dev.howdah.internal.rules.deadcode;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.ClassBody;
import dev.howdah.event.PropertyAssignment;
import dev.howdah.event.Scoped;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which of its own properties the code of a class reads and writes. */
final class PropertyTraffic {
  private final ClassReflection owner;
  private final Set<String> candidates;
  private final Set<String> read = new HashSet<>();
  private final Set<String> written = new HashSet<>();

  PropertyTraffic(ClassBody body, Set<String> candidates) {
    this.owner = body.reflection();
    this.candidates = candidates;
    for (Scoped<Expr> usage : body.usages()) {
      used(usage.node(), usage.scope());
    }
    for (Scoped<PropertyAssignment> write : body.propertyAssignments()) {
      note(write.node().node(), write.scope(), written);
    }
  }

  boolean isRead(String name) {
    return read.contains(name);
  }

  boolean isWritten(String name) {
    return written.contains(name);
  }

  private void used(Expr expr, Scope scope) {
    if (expr instanceof FuncCall call) {
      if (exposesProperties(call, scope)) {
        read.addAll(candidates);
      }
    } else if (!scope.isInExpressionAssign(expr)) {
      note(expr, scope, read);
    } else if (scope.isUndefinedExpressionAllowed(expr)) {
      // A reference is taken, through which anything may happen.
      note(expr, scope, read);
      note(expr, scope, written);
    }
  }

  private boolean exposesProperties(FuncCall node, Scope scope) {
    Call call = node.isFirstClassCallable() ? null : scope.getCall(node);
    return call != null
        && (call.name().equals("get_object_vars") || call.name().equals("array_walk"))
        && call.argumentType(0, Types.MIXED).getObjectClassNames().contains(owner.name());
  }

  private void note(Expr expr, Scope scope, Set<String> into) {
    Node name = Syntax.propertyName(expr);
    if (name == null) {
      return;
    }
    List<String> names = MemberNames.of(name, scope);
    if (names.isEmpty()) {
      noteUnknown(name, scope);
    }
    for (String known : names) {
      if (candidates.contains(known)
          && !into.contains(known)
          && Receivers.mayBe(owner, requireNonNull(Syntax.appliedTo(expr)), scope)
          && !Hooks.reachesBackingValue(expr, known, scope)) {
        into.add(known);
      }
    }
  }

  /** Code that computes names treats the properties as data, so none of them is surely idle. */
  private void noteUnknown(Node name, Scope scope) {
    for (String candidate : candidates) {
      if (MemberNames.mayBe(name, candidate, scope)) {
        read.add(candidate);
        written.add(candidate);
      }
    }
  }
}
