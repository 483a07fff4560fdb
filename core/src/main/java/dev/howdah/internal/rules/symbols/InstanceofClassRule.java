package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Verbosity;
import java.util.List;

/** The name after {@code instanceof} is that of a class which can have instances. */
final class InstanceofClassRule extends NodeRule<Instanceof> {
  private final ClassNameCheck classNames;

  InstanceofClassRule(RuleContext context) {
    super(
        Instanceof.class,
        RuleMetadata.level(0, "instanceof.trait")
            .and(ClassUse.IDENTIFIERS)
            .and(ClassNameCheck.IDENTIFIERS));
    classNames = new ClassNameCheck(context);
  }

  @Override
  public List<RuleError> processNode(Instanceof node, Scope scope) {
    if (!(node.classRef() instanceof Name name)
        || (name.isSpecial() && scope.getClassReflection() != null)) {
      return List.of();
    }
    ClassReflection named = ClassUse.resolve(name, scope);
    if (named == null) {
      return ClassUse.NAME.explain(name, "", scope);
    }
    return named.isTrait()
        ? Reports.marking(
            name,
            "instanceof.trait",
            "Instanceof between "
                + scope.getType(node.expr()).describe(Verbosity.TYPE_ONLY)
                + " and trait "
                + name.resolved()
                + " will always evaluate to false.")
        : classNames.checkAtLevel(name.resolved(), name);
  }
}
