package dev.howdah.internal.rules.phpdoc;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.GlobalStmt;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.php.ast.StaticStmt;
import dev.howdah.php.ast.StaticVar;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Throw;
import dev.howdah.php.ast.Variable;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @var} tag above a statement is about a variable that is there, and narrows what is
 * assigned to it.
 */
final class VarTagTargetRule extends GatheringRule<Stmt> {
  private static final String NO_VARIABLE = "varTag.noVariable";
  private static final String DIFFERENT = "varTag.differentVariable";

  private final VarTagWidening widening;

  VarTagTargetRule(VarTagWidening widening) {
    super(
        Stmt.class,
        RuleMetadata.level(
                2,
                NO_VARIABLE,
                DIFFERENT,
                "varTag.multipleTags",
                "varTag.variableNotFound",
                "varTag.misplaced")
            .and(VarTagWidening.IDENTIFIERS));
    this.widening = widening;
  }

  @Override
  protected void check(Stmt statement, Scope scope, Complaints complaints) {
    StatementTags tags = StatementTags.of(statement, statement.docComments(), scope);
    if (tags == null) {
      return;
    }
    Expr expr = statement instanceof ExpressionStmt expression ? expression.expr() : null;
    if (expr instanceof Assign assign) {
      checkAssignment(assign.target(), assign.value(), tags, scope, complaints);
    } else if (expr instanceof AssignRef assign) {
      checkAssignment(assign.target(), assign.value(), tags, scope, complaints);
    } else if (statement instanceof ForeachStmt loop) {
      checkForeach(loop, tags, scope, complaints);
    } else if (statement instanceof StaticStmt declaration) {
      checkStatic(declaration, tags, scope, complaints);
    } else if (statement instanceof GlobalStmt declaration) {
      checkListed(
          tags,
          namesIn(declaration.variables()),
          "multiple global variables",
          "global variable",
          complaints);
    } else if (statement instanceof ClassDecl || statement instanceof FunctionLike) {
      complaints.add(
          "varTag.misplaced", "PHPDoc tag @var above " + describe(statement) + " has no effect.");
    } else {
      checkOther(
          tags,
          expr instanceof Throw
              || (statement instanceof ReturnStmt returned && returned.expr() != null),
          scope,
          complaints);
    }
  }

  private void checkAssignment(
      Expr target, Expr value, StatementTags tags, Scope scope, Complaints complaints) {
    List<String> assigned = namesIn(List.of(target));
    if (!tags.unnamed().isEmpty() && tags.count() > 1) {
      complaints.add(
          "varTag.multipleTags",
          "Multiple PHPDoc @var tags above single variable assignment are not supported.");
    } else if (!tags.unnamed().isEmpty() && assigned.size() != 1) {
      complaints.add(
          NO_VARIABLE, "PHPDoc tag @var above assignment does not specify variable name.");
    }
    for (String name : tags.named().keySet()) {
      if (assigned.contains(name) || !scope.hasVariable(name).no()) {
        continue;
      }
      if (assigned.size() == 1 && tags.count() == 1) {
        complaints.add(
            DIFFERENT,
            "Variable $"
                + name
                + " in PHPDoc tag @var does not match assigned variable $"
                + assigned.get(0)
                + ".");
      } else {
        reportUndefined(name, complaints);
      }
    }
    if (complaints.count() == 0) {
      widening.checkTarget(
          target,
          VarTagWidening.Value.of(value, scope),
          name -> tags.typeOf(name, assigned),
          scope,
          complaints);
    }
  }

  private void checkForeach(
      ForeachStmt loop, StatementTags tags, Scope scope, Complaints complaints) {
    Expr key = loop.key();
    List<Expr> parts = new ArrayList<>();
    if (loop.expr() instanceof Variable) {
      parts.add(loop.expr());
    }
    if (key != null) {
      parts.add(key);
    }
    parts.add(loop.value());
    List<String> names = namesIn(parts);
    checkListed(tags, names, "foreach loop", "variable in the foreach loop", complaints);
    VarTagWidening.Value iterated = VarTagWidening.Value.of(loop.expr(), scope);
    Function<String, @Nullable Type> tagged = name -> tags.typeOf(name, names);
    if (loop.expr() instanceof Variable) {
      widening.checkTarget(loop.expr(), iterated, tagged, scope, complaints);
    }
    if (key != null) {
      widening.checkTarget(key, iterated.map(Type::getIterableKeyType), tagged, scope, complaints);
    }
    widening.checkTarget(
        loop.value(), iterated.map(Type::getIterableValueType), tagged, scope, complaints);
  }

  private void checkStatic(
      StaticStmt declaration, StatementTags tags, Scope scope, Complaints complaints) {
    List<String> names =
        namesIn(declaration.variables().stream().map(StaticVar::variable).toList());
    checkListed(tags, names, "multiple static variables", "static variable", complaints);
    for (StaticVar variable : declaration.variables()) {
      Expr value = variable.defaultValue();
      if (value != null) {
        widening.checkTarget(
            variable.variable(),
            VarTagWidening.Value.of(value, scope),
            name -> tags.typeOf(name, names),
            scope,
            complaints);
      }
    }
  }

  private static void checkListed(
      StatementTags tags,
      List<String> names,
      String statement,
      String noun,
      Complaints complaints) {
    for (int i = 0; names.size() != 1 && i < tags.unnamed().size(); i++) {
      complaints.add(
          NO_VARIABLE, "PHPDoc tag @var above " + statement + " does not specify variable name.");
    }
    for (String name : tags.named().keySet()) {
      if (!names.contains(name)) {
        complaints.add(
            DIFFERENT,
            "Variable $"
                + name
                + " in PHPDoc tag @var does not match any "
                + noun
                + ": $"
                + String.join(", $", names));
      }
    }
  }

  private static void checkOther(
      StatementTags tags, boolean hasValue, Scope scope, Complaints complaints) {
    for (String name : tags.named().keySet()) {
      if (scope.hasVariable(name).no()) {
        reportUndefined(name, complaints);
      }
    }
    if (tags.unnamed().size() > (hasValue ? 1 : 0)) {
      complaints.add(NO_VARIABLE, "PHPDoc tag @var does not specify variable name.");
    }
  }

  private static void reportUndefined(String name, Complaints complaints) {
    complaints.add(
        "varTag.variableNotFound", "Variable $" + name + " in PHPDoc tag @var does not exist.");
  }

  private static List<String> namesIn(List<? extends Expr> targets) {
    List<String> names = new ArrayList<>();
    for (Expr target : targets) {
      if (target instanceof Variable variable && variable.name() != null) {
        names.add(requireNonNull(variable.name()));
      } else if (target instanceof ListExpr list) {
        names.addAll(namesIn(list.items().stream().map(ArrayItem::value).toList()));
      }
    }
    return names;
  }

  private static String describe(Stmt declaration) {
    if (declaration instanceof ClassDecl type) {
      return Naming.kindWithArticle(type.classKind());
    }
    return declaration instanceof MethodDecl ? "a method" : "a function";
  }
}
