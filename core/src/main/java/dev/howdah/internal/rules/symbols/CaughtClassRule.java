package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.php.ast.CatchClause;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** A caught class exists and can be thrown. */
final class CaughtClassRule extends NodeRule<CatchClause> {
  private final ClassNameCheck classNames;

  CaughtClassRule(RuleContext context) {
    super(
        CatchClause.class,
        RuleMetadata.level(0, "class.notFound", "catch.notThrowable")
            .and(ClassNameCheck.IDENTIFIERS));
    classNames = new ClassNameCheck(context);
  }

  @Override
  public List<RuleError> processNode(CatchClause clause, Scope scope) {
    List<RuleError> errors = new ArrayList<>();
    for (Name name : clause.types()) {
      ClassReflection caught = ClassUse.resolve(name, scope);
      if (caught == null && !scope.isInClassExists(name.resolved())) {
        errors.addAll(
            Reports.at(name, "class.notFound", "Caught class " + name.resolved() + " not found."));
      } else if (caught != null && !caught.isInterface() && !caught.isA("Throwable")) {
        errors.addAll(
            Reports.at(
                name,
                "catch.notThrowable",
                "Caught class " + caught.displayName() + " is not an exception."));
      }
      errors.addAll(classNames.checkAtLevel(name.resolved(), name));
    }
    return errors;
  }
}
