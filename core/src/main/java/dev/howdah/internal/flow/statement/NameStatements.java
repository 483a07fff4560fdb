package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.function.Bodies;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.References;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.GlobalStmt;
import dev.howdah.php.ast.StaticStmt;
import dev.howdah.php.ast.StaticVar;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.UnsetStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.ConstantReflection;
import java.util.ArrayList;
import java.util.List;

/** The statements that bring names in or take them away: global, static, const and unset. */
public final class NameStatements {
  private NameStatements() {}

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
        state =
            References.release(state.keys().variable(name), state)
                .assignVariable(name, Binding.MIXED);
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
      Key key = state.keys().of(Exprs.at(item).constant(item.name().name()));
      ConstantReflection declared = flow.reflection().findConstant(item.qualifiedName());
      // The declaration itself knows better when the constant is listed as dynamic.
      if (key != null && (declared == null || !declared.type().isSuperTypeOf(value.type()).yes())) {
        state = state.bind(key, value.value());
      }
    }
    return Completion.normal(state);
  }
}
