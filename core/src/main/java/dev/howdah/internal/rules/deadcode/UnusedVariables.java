package dev.howdah.internal.rules.deadcode;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Syntax;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.Eval;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Include;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the variables that a body never mentions. */
final class UnusedVariables {
  private final Map<String, Variable> unused = new LinkedHashMap<>();
  private final Scope scope;

  private UnusedVariables(Scope scope) {
    this.scope = scope;
  }

  static Collection<Variable> among(List<Variable> candidates, List<Stmt> body, Scope scope) {
    UnusedVariables search = new UnusedVariables(scope);
    for (Variable variable : candidates) {
      search.unused.put(requireNonNull(variable.name()), variable);
    }
    body.forEach(search::visit);
    return search.unused.values();
  }

  private void visit(Node node) {
    if (unused.isEmpty()) {
      return;
    }
    if (node instanceof ClosureExpr closure) {
      // Its body has variables of its own.
      closure.uses().forEach(this::visit);
      return;
    }
    if (node instanceof Variable variable) {
      Expr computed = variable.nameExpr();
      if (computed != null) {
        named(scope.getType(computed));
      } else if (!variable.isThis()) {
        unused.remove(variable.name());
      }
    } else if (node instanceof Include || node instanceof Eval) {
      unused.clear();
    } else if (node instanceof FuncCall call && call.callee() instanceof Name name) {
      called(Ascii.toLower(Syntax.lastResort(name)), call);
    }
    node.forEachChild(this::visit);
  }

  private void called(String function, FuncCall call) {
    if (function.equals("func_get_args") || function.equals("get_defined_vars")) {
      unused.clear();
    } else if (function.equals("compact")) {
      for (Arg arg : call.args()) {
        Type names = scope.getType(arg.value());
        named(names.isArray().yes() ? names.getIterableValueType() : names);
      }
    }
  }

  private void named(Type names) {
    unused.keySet().removeIf(name -> !names.isSuperTypeOf(Types.constantString(name)).no());
  }
}
