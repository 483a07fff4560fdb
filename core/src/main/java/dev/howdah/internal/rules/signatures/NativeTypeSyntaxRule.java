package dev.howdah.internal.rules.signatures;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.TypeHints;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.ast.UnionTypeHint;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;

/** The native types of a signature are ones that PHP accepts in their places. */
final class NativeTypeSyntaxRule extends GatheringRule<InFunction> {
  private final int phpVersion;

  NativeTypeSyntaxRule(RuleContext context) {
    super(
        InFunction.class,
        RuleMetadata.level(
                0,
                "parameter.void",
                "parameter.unresolvableNativeType",
                "return.unresolvableNativeType",
                "parameter.unionTypeNotSupported",
                "return.unionTypeNotSupported",
                "return.neverTypeNotSupported")
            .and(TypeHints.standaloneIdentifiers()));
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    FunctionLike function = declaration.function();
    if (phpVersion < 80000) {
      checkUnions(declaration, complaints);
    }
    for (Param param : function.params()) {
      TypeHints.checkStandalone(param.type(), complaints);
      if (TypeHints.is(param.type(), "void")) {
        complaints
            .fatal("parameter.void", subject(param, declaration) + " has invalid type void.")
            .at(param);
      } else if (TypeHints.isUnresolvable(param.type(), scope)) {
        complaints
            .fatal(
                "parameter.unresolvableNativeType",
                subject(param, declaration) + " has unresolvable native type.")
            .at(param);
      }
    }
    TypeHint returned = function.returnType();
    TypeHints.checkStandalone(returned, complaints);
    if (returned != null && TypeHints.isUnresolvable(returned, scope)) {
      complaints
          .fatal(
              "return.unresolvableNativeType",
              Naming.title(declaration) + " has unresolvable native return type.")
          .at(returned);
    }
    if (phpVersion < 80200
        && function instanceof ArrowFunction
        && TypeHints.is(returned, "never")) {
      complaints.fatal(
          "return.neverTypeNotSupported",
          "Never return type in arrow function is supported only on PHP 8.2 and later.");
    }
  }

  private static void checkUnions(InFunction declaration, Complaints complaints) {
    for (Param param : declaration.function().params()) {
      if (param.type() instanceof UnionTypeHint) {
        complaints.fatal("parameter.unionTypeNotSupported", unionMessage(declaration)).at(param);
        return;
      }
    }
    if (declaration.function().returnType() instanceof UnionTypeHint union) {
      complaints.fatal("return.unionTypeNotSupported", unionMessage(declaration)).at(union);
    }
  }

  private static String unionMessage(InFunction declaration) {
    return Naming.title(declaration)
        + " uses native union types but they're supported only on PHP 8.0 and later.";
  }

  private static String subject(Param param, InFunction declaration) {
    return "Parameter $" + param.name() + " of " + Naming.routine(declaration);
  }
}
