package dev.howdah.internal.flow.statement;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.function.Bodies;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.EchoStmt;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.GlobalStmt;
import dev.howdah.php.ast.IncDec;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.php.ast.StaticStmt;
import dev.howdah.php.ast.StaticVar;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.UnsetStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.scope.Branch;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements that hold no other statements. */
public final class SimpleStatements {
  private SimpleStatements() {}

  public static Completion expression(Flow flow, ExpressionStmt statement, State before) {
    Expr expr = statement.expr();
    Effects effects = flow.effects();
    int thrown = effects.thrown().size();
    int impurities = effects.impurities().size();
    flow.roles().markUnused(expr);
    Outcome outcome = flow.evaluate(expr, before);
    boolean assigns =
        expr instanceof Assign
            || expr instanceof AssignRef
            || expr instanceof AssignOp
            || expr instanceof IncDec;
    if (!assigns
        && flow.isRecording()
        && effects.impurities().size() == impurities
        && !throwsExplicitly(effects, thrown)) {
      flow.visit(new Events.Noop(expr, containsAssignment(expr)), before);
    }
    State state = Refinement.apply(flow, flow.narrow(outcome, Branch.COMPLETED), outcome.after());

    return outcome.terminates() ? Completion.jump(statement, state, 0) : Completion.normal(state);
  }

  private static boolean throwsExplicitly(Effects effects, int from) {
    for (int i = from; i < effects.thrown().size(); i++) {
      if (effects.thrown().get(i).isExplicit()) {
        return true;
      }
    }
    return false;
  }

  private static boolean containsAssignment(Node node) {
    if (node instanceof Assign
        || node instanceof AssignRef
        || node instanceof AssignOp
        || node instanceof IncDec) {
      return true;
    }
    boolean[] found = {false};
    if (!Syntax.isClosure(node)) {
      node.forEachChild(child -> found[0] = found[0] || containsAssignment(child));
    }
    return found[0];
  }

  public static Completion echo(Flow flow, EchoStmt statement, State before) {
    State state = before;
    for (Expr expr : statement.exprs()) {
      state = flow.pass(expr, state);
    }
    flow.impure(statement, "echo", "echo");
    return Completion.normal(state);
  }

  public static Completion inlineHtml(Flow flow, Stmt statement, State state) {
    flow.impure(statement, "betweenPhpTags", "output between PHP opening and closing tags");
    return Completion.normal(state);
  }

  public static Completion returnOf(Flow flow, ReturnStmt statement, State before) {
    Expr expr = statement.expr();
    Outcome value =
        expr == null ? null : VarTags.applyToValue(flow, statement, flow.evaluate(expr, before));
    flow.effects().returned().add(new Effects.Returned(statement, before, value));
    return Completion.jump(statement, value == null ? before : value.after(), 0);
  }

  /** {@code break} and {@code continue}. */
  public static Completion leaveLoop(
      Flow flow, Stmt statement, @Nullable Expr levels, State state) {
    long count = levels instanceof IntLiteral literal ? literal.value() : 1;
    return Completion.jump(
        statement, flow.pass(levels, state), (int) Math.max(1, Math.min(count, Integer.MAX_VALUE)));
  }

  public static Completion unset(Flow flow, UnsetStmt statement, State before) {
    State state = before;
    for (Expr expr : statement.exprs()) {
      flow.roles().markQuiet(expr);
      Outcome place = flow.evaluate(expr, state);
      state = Writes.unset(flow, place, place.after());
    }
    return Completion.normal(state);
  }

  public static Completion global(Flow flow, GlobalStmt statement, State before) {
    flow.impure(statement, "global", "global variable");
    return declare(flow, statement, statement.variables(), before);
  }

  public static Completion staticVariables(Flow flow, StaticStmt statement, State before) {
    flow.impure(statement, "static", "static variable");
    List<Variable> variables = new ArrayList<>();
    for (StaticVar item : statement.variables()) {
      flow.pass(item.defaultValue(), before);
      variables.add(item.variable());
    }
    return declare(flow, statement, variables, before);
  }

  /** Brings in variables that other code may have set to anything. */
  private static Completion declare(
      Flow flow, Stmt statement, List<Variable> variables, State before) {
    State state = before;
    List<String> names = new ArrayList<>();
    for (Variable variable : variables) {
      state = Writes.locate(flow, variable, state).after();
      String name = variable.name();
      if (name != null) {
        names.add(name);
        state = state.assignVariable(name, Types.MIXED, Types.MIXED);
      }
    }
    return Completion.normal(VarTags.applyTo(VarTags.of(flow, statement, before), names, state));
  }

  public static Completion constants(Flow flow, ConstStmt statement, State before) {
    Bodies.visitAttributes(flow, statement, before);

    State state = before;
    for (ConstItem item : statement.items()) {
      flow.visit(item, state);
      Outcome value = flow.evaluate(item.value(), state);
      String name = item.name().name();
      Key key = state.keys().of(Exprs.at(item).constant(name));
      ConstantReflection declared = flow.reflection().findConstant(item.qualifiedName());
      // The declaration itself knows better when the constant is listed as dynamic.
      if (key != null && (declared == null || !declared.type().isSuperTypeOf(value.type()).yes())) {
        state = state.bind(key, Binding.of(value.type(), value.nativeType()));
      }
    }
    return Completion.normal(state);
  }
}
