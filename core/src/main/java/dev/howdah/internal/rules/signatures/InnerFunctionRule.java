package dev.howdah.internal.rules.signatures;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.scope.Scope;

/** A named function within another exists only once the outer one has run. */
final class InnerFunctionRule extends GatheringRule<FunctionDecl> {
  InnerFunctionRule() {
    super(FunctionDecl.class, 0, "function.inner");
  }

  @Override
  protected void check(FunctionDecl function, Scope scope, Complaints complaints) {
    if (scope.getFunction() != null) {
      complaints.add(
          "function.inner",
          "Inner named functions are not supported by PHPStan. Consider refactoring to an anonymous function, class method, or a top-level-defined function. See issue #165 (https://github.com/phpstan/phpstan/issues/165) for more details.");
    }
  }
}
