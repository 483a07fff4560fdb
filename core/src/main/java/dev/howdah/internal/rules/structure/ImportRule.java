package dev.howdah.internal.rules.structure;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.php.ast.UseItem;
import dev.howdah.php.ast.UseKind;
import dev.howdah.php.ast.UseStmt;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;

/** Imported functions and constants exist, and imported names are spelled as they are declared. */
final class ImportRule extends GatheringRule<UseStmt> {
  private final ClassNameCheck names;
  private final ReflectionProvider reflection;
  private final boolean checksFunctionCase;

  ImportRule(RuleContext context) {
    super(
        UseStmt.class,
        RuleMetadata.level(0, "function.notFound", "function.nameCase", "constant.notFound")
            .and(ClassNameCheck.IDENTIFIERS));
    names = new ClassNameCheck(context);
    reflection = context.reflection();
    checksFunctionCase = context.flag("checkFunctionNameCase");
  }

  @Override
  protected void check(UseStmt use, Scope scope, Complaints complaints) {
    for (UseItem item : use.items()) {
      String name = item.name().resolved();
      complaints.on(item.name());
      if (item.useKind() == UseKind.CLASS) {
        complaints.addAll(names.check(item.name()));
      } else if (item.useKind() == UseKind.FUNCTION) {
        checkFunction(name, complaints);
      } else if (reflection.findConstant(name) == null) {
        complaints.add("constant.notFound", "Used constant " + name + " not found.");
      }
    }
  }

  private void checkFunction(String name, Complaints complaints) {
    FunctionReflection function = reflection.findFunction(name);
    if (function == null) {
      complaints.add("function.notFound", "Used function " + name + " not found.");
    } else if (checksFunctionCase
        && !function.name().equals(name)
        && QualifiedNames.equalIgnoringCase(name, function.name())) {
      complaints.add(
          "function.nameCase",
          "Function " + function.name() + " used with incorrect case: " + name + ".");
    }
  }
}
