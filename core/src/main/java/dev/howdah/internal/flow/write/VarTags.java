package dev.howdah.internal.flow.write;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Variables;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.Stmt;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code @var} tags on statements. */
public final class VarTags {
  private VarTags() {}

  /**
   * The tags of all the statement's docblocks, by variable; one without a variable has the empty
   * key.
   */
  public static Map<String, Type> of(Flow flow, Stmt statement, State state) {
    Map<String, Type> tags = Map.of();
    for (DocComment comment : statement.docComments()) {
      if (comment.text().contains("var")) {
        Map<String, Type> more = new LinkedHashMap<>(tags);
        flow.doc(comment, state)
            .varTypes()
            .forEach((name, type) -> more.put(name, Substitutions.toArguments(type).resolveLate()));
        tags = more;
      }
    }
    return tags;
  }

  /** Retypes the existing variables that the tags name, before the statement runs. */
  public static State applyBefore(Flow flow, Stmt statement, State before) {
    if (statement.docComments().isEmpty()) {
      return before;
    }
    List<String> assigned =
        statement instanceof ExpressionStmt expression
                && expression.expr() instanceof Assign assign
                && !(assign.target() instanceof ArrayDimFetch)
            ? Syntax.assignedVariables(assign.target())
            : List.of();
    State state = before;
    for (Map.Entry<String, Type> tag : of(flow, statement, before).entrySet()) {
      if (!tag.getKey().isEmpty() && !assigned.contains(tag.getKey())) {
        state = retype(flow, statement, tag.getKey(), tag.getValue(), state);
      }
    }
    return state;
  }

  private static State retype(Flow flow, Stmt statement, String name, Type type, State state) {
    Key variable = state.keys().variable(name);
    Trinary defined = state.isDefined(variable);
    if (defined.no()) {
      return state;
    }
    Binding old = Variables.read(variable, state);
    flow.visit(
        new Events.Retyped(
            statement, Exprs.at(statement).variable(name), old.type(), old.nativeType(), type),
        state);
    return state.assign(
        variable, new Binding(type, old.nativeType(), defined.yes() || state.isOpen()));
  }

  /** Retypes what an assignment anywhere in the current statement has just set. */
  public static State applyToTarget(Flow flow, Expr target, State state) {
    Stmt statement = flow.documentedStatement();
    if (statement == null) {
      return state;
    }
    Map<String, Type> tags = of(flow, statement, state);
    boolean isWhole = statement instanceof ExpressionStmt && !(target instanceof ArrayDimFetch);
    return tags.containsKey("") && !isWhole
        ? state
        : applyTo(tags, Syntax.assignedVariables(target), state);
  }

  /** Retypes the variables that the statement has just set. */
  public static State applyTo(Map<String, Type> tags, List<String> variables, State before) {
    State state = before;
    for (String name : variables) {
      Type type =
          variables.size() == 1 && tags.size() == 1 && tags.containsKey("")
              ? tags.get("")
              : tags.get(name);
      if (type != null) {
        state = state.assignVariable(name, Binding.of(type, Types.MIXED));
      }
    }
    return state;
  }

  /** The value of a {@code return} or {@code throw}, retyped by a tag that names no variable. */
  public static Outcome applyToValue(Flow flow, Stmt statement, Outcome value) {
    Type type = of(flow, statement, value.before()).get("");
    if (type == null) {
      return value;
    }
    flow.visit(
        new Events.Retyped(statement, value.expr(), value.type(), value.nativeType(), type),
        value.before());
    return flow.record(value.typed(type, value.nativeType()));
  }
}
