package dev.howdah.internal.rules.missing;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;

/** The PHPDoc type of a class constant is complete. Without one, the value tells the type. */
final class MissingConstantTypeRule extends GatheringRule<ClassConstDecl> {
  private final MissingTypeCheck missing;

  MissingConstantTypeRule(MissingTypeCheck missing) {
    super(ClassConstDecl.class, RuleMetadata.level(6).and(MissingTypeCheck.IDENTIFIERS));
    this.missing = missing;
  }

  @Override
  protected void check(ClassConstDecl declaration, Scope scope, Complaints complaints) {
    ClassReflection owner = requireNonNull(scope.getClassReflection());
    for (ConstItem item : declaration.items()) {
      ClassConstantReflection constant = owner.findConstant(item.name().name());
      Type type = constant == null ? null : constant.phpDocType();
      MissingTypeCheck.Gaps gaps = type == null ? null : missing.find(type);
      if (constant != null && gaps != null) {
        String subject = "Constant " + Naming.constant(constant);
        gaps.report(subject + " type has", subject + " with", "", complaints.marking(item.name()));
      }
    }
  }
}
