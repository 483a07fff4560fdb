package dev.howdah.internal.rules.structure;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Attributed;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** The attributes of everything but classes. */
final class MemberAttributesRule extends NodeRule<Attributed> {
  private final AttributeCheck attributes;
  private final int phpVersion;

  MemberAttributesRule(AttributeCheck attributes, RuleContext context) {
    super(
        Attributed.class,
        AttributeCheck.metadata("constant.attributesNotSupported", "property.overrideAttribute"));
    this.attributes = attributes;
    phpVersion = context.phpVersion();
  }

  @Override
  public List<RuleError> processNode(Attributed declaration, Scope scope) {
    if (declaration.attributes().isEmpty() || declaration instanceof ClassDecl) {
      return List.of();
    }
    Complaints complaints = new Complaints().marking(declaration.attributes().get(0));
    if (phpVersion < 80500 && declaration instanceof ConstStmt) {
      complaints.fatal(
          "constant.attributesNotSupported",
          "Attributes on global constants are supported only on PHP 8.5 and later.");
    } else if (phpVersion < 80500
        && declaration instanceof PropertyDecl
        && AttributeCheck.find(declaration, "override") != null) {
      complaints.fatal(
          "property.overrideAttribute",
          "Attribute class Override can be used with properties only on PHP 8.5 and later.");
    } else if (phpVersion >= 80500
        && declaration instanceof PropertyHook
        && AttributeCheck.find(declaration, "nodiscard") != null) {
      complaints.fatal(
          "attribute.target", "Attribute class NoDiscard cannot be used on property hooks.");
    } else {
      attributes.check(declaration, targetOf(declaration), scope, complaints);
    }
    return complaints.build();
  }

  private static AttributeCheck.Target targetOf(Attributed declaration) {
    if (declaration instanceof Param param) {
      return param.isPromoted() ? AttributeCheck.Target.PROMOTED : AttributeCheck.Target.PARAMETER;
    }
    if (declaration instanceof MethodDecl || declaration instanceof PropertyHook) {
      return AttributeCheck.Target.METHOD;
    }
    if (declaration instanceof FunctionLike) {
      return AttributeCheck.Target.FUNCTION;
    }
    if (declaration instanceof PropertyDecl) {
      return AttributeCheck.Target.PROPERTY;
    }
    return declaration instanceof ConstStmt
        ? AttributeCheck.Target.CONSTANT
        : AttributeCheck.Target.CLASS_CONSTANT;
  }
}
