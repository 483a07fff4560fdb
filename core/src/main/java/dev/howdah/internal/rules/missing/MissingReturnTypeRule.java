package dev.howdah.internal.rules.missing;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;

/** What a function or method returns, and what it turns its receiver into, have complete types. */
final class MissingReturnTypeRule extends GatheringRule<InFunction> {
  private final MissingTypeCheck missing;

  MissingReturnTypeRule(MissingTypeCheck missing) {
    super(
        InFunction.class,
        RuleMetadata.level(6, "missingType.return").and(MissingTypeCheck.IDENTIFIERS));
    this.missing = missing;
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Invokable function = declaration.reflection();
    if (function == null || declaration.function() instanceof PropertyHook) {
      return;
    }
    Type returned = DeclaredSignatures.returnType(function);
    MissingTypeCheck.Gaps gaps = missing.find(returned);
    if (gaps != null) {
      String subject = Naming.title(declaration) + " return type";
      gaps.report(subject + " has", subject + " with", "", complaints);
    } else if (DeclaredSignatures.isOmitted(returned)) {
      complaints.add(
          "missingType.return", Naming.title(declaration) + " has no return type specified.");
    }
    Type selfOut = function instanceof MethodReflection method ? method.selfOutType() : null;
    gaps = selfOut == null ? null : missing.find(selfOut);
    if (gaps != null) {
      gaps.reportWith(Naming.title(declaration) + " has PHPDoc tag @phpstan-self-out", complaints);
    }
  }
}
