package dev.howdah.internal.rules.signatures;

import dev.howdah.event.InFunction;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Param;
import dev.howdah.scope.Scope;

/** Only a constructor with a body promotes parameters to properties. */
final class PromotedParameterRule extends GatheringRule<InFunction> {
  private static final String INVALID = "property.invalidPromoted";

  private final int phpVersion;

  PromotedParameterRule(RuleContext context) {
    super(InFunction.class, 0, INVALID, "property.promotedNotSupported");
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    FunctionLike function = declaration.function();
    if (!promotes(function)) {
      return;
    }
    if (phpVersion < 80000) {
      complaints.fatal(
          "property.promotedNotSupported",
          "Promoted properties are supported only on PHP 8.0 and later.");
    } else if (!(function instanceof MethodDecl method && Syntax.isConstructor(method))) {
      complaints.fatal(INVALID, "Promoted properties can be in constructor only.");
    } else if (function.body() == null) {
      complaints.fatal(INVALID, "Promoted properties are not allowed in abstract constructors.");
    } else {
      function.params().forEach(param -> checkParameter(param, complaints));
    }
  }

  private void checkParameter(Param param, Complaints complaints) {
    if (param.isPromoted() && param.variadic()) {
      complaints
          .fatal(INVALID, "Promoted property parameter $" + param.name() + " can not be variadic.")
          .at(param);
    }
    if (param.modifiers().isFinal() && phpVersion < 80500) {
      complaints
          .fatal(INVALID, "Final promoted properties are supported only on PHP 8.5 and later.")
          .at(param);
    }
  }

  private static boolean promotes(FunctionLike function) {
    for (Param param : function.params()) {
      if (param.isPromoted()) {
        return true;
      }
    }
    return false;
  }
}
