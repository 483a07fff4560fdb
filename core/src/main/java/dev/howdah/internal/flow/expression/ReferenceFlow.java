package dev.howdah.internal.flow.expression;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Offsets;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.Presence;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.References;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code $a = &$b}, and the items of a destructuring that are references. */
public final class ReferenceFlow {
  private ReferenceFlow() {}

  public static Outcome evaluate(Flow flow, AssignRef assign, State before) {
    Outcome target = Writes.locate(flow, assign.target(), before);
    flow.roles().markWritten(assign.value());
    flow.roles().markQuiet(assign.value());
    Outcome source = flow.evaluate(assign.value(), target.after());
    Expr root = Offsets.rootOf(assign.value());
    if (root instanceof PropertyFetch || root instanceof StaticPropertyFetch) {
      flow.possiblyImpure(assign, "propertyAssignByRef", "property assignment by reference");
    }
    Binding shared = isOfUnknownType(assign) ? Binding.MIXED : sharedValue(source);
    State state = source.after();
    if (assign.value() instanceof Variable && !Presence.exists(flow, source).yes()) {
      state = Writes.store(flow, source, shared, AssignmentKind.REFERENCE, state);
    }
    return flow.outcome(
        assign,
        shared,
        before,
        VarTags.applyToTarget(flow, assign.target(), tie(flow, target, source, shared, state)));
  }

  /**
   * A new item may come to hold anything, and {@code $node = &$node[$key]} walks a tree, whose type
   * would be recursive.
   */
  private static boolean isOfUnknownType(AssignRef assign) {
    String name = Syntax.variableName(assign.target());
    return assign.value() instanceof ArrayDimFetch fetch
        && (fetch.dim() == null
            || (name != null && name.equals(Syntax.variableName(Offsets.rootOf(fetch)))));
  }

  /** A reference to a variable that does not exist creates it. */
  private static Binding sharedValue(Outcome source) {
    return source.type().isError() && source.expr() instanceof Variable
        ? Binding.of(Types.NULL)
        : source.value();
  }

  private static State tie(
      Flow flow, Outcome target, Outcome source, Binding shared, State before) {
    Key alias = variableKey(target.expr(), before);
    if (alias != null) {
      State stored =
          Writes.store(
              flow, target, shared, AssignmentKind.REFERENCE, References.release(alias, before));
      return References.tie(alias, source, before, stored);
    }
    State stored = Writes.store(flow, target, shared, AssignmentKind.REFERENCE, before);
    Key variable = variableKey(source.expr(), before);
    return variable == null ? stored : References.tie(variable, target, stored, stored);
  }

  /** Ties each {@code &$item} of a destructuring to its place in the evaluated source. */
  static State tieItems(ListExpr list, Outcome source, State before) {
    State state = before;
    for (int i = 0; i < list.items().size(); i++) {
      ArrayItem item = list.items().get(i);
      Key alias = item.byRef() ? variableKey(item.value(), state) : null;
      if (alias != null) {
        Expr key = item.key();
        state =
            References.rebindToItem(
                alias, source, key == null ? Types.constantInt(i) : source.part(key).type(), state);
      }
    }
    return state;
  }

  private static @Nullable Key variableKey(Expr expr, State state) {
    String name = Syntax.variableName(expr);
    return name == null ? null : state.keys().variable(name);
  }
}
