package dev.howdah.internal.rules.members;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code static::} may mean a subclass, which does not have the private property or constant. */
final class PrivateMemberThroughStaticRule extends NodeRule<Expr> {
  PrivateMemberThroughStaticRule() {
    super(Expr.class, 2, "staticClassAccess.privateProperty", "staticClassAccess.privateConstant");
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(NodeKind.STATIC_PROPERTY_FETCH, NodeKind.CLASS_CONST_FETCH);
  }

  @Override
  public List<RuleError> processNode(Expr node, Scope scope) {
    if (node instanceof StaticPropertyFetch fetch && fetch.name() instanceof Identifier name) {
      ClassReflection own = openClass(fetch.classRef(), scope);
      PropertyReflection property = own == null ? null : own.findProperty(name.name());
      if (property != null && property.isPrivate() && property.isStatic()) {
        return Reports.marking(
            name,
            "staticClassAccess.privateProperty",
            "Unsafe access to private property "
                + Naming.property(property)
                + " through static::.");
      }
    } else if (node instanceof ClassConstFetch fetch && fetch.name() instanceof Identifier name) {
      ClassReflection own = openClass(fetch.classRef(), scope);
      ClassConstantReflection constant = own == null ? null : own.findConstant(name.name());
      if (constant != null && constant.isPrivate()) {
        return Reports.marking(
            name,
            "staticClassAccess.privateConstant",
            "Unsafe access to private constant "
                + constant.declaringClass().displayName()
                + "::"
                + name.name()
                + " through static::.");
      }
    }
    return List.of();
  }

  /** The current class, when the reference is {@code static} and the class can be extended. */
  private static @Nullable ClassReflection openClass(Node reference, Scope scope) {
    ClassReflection own =
        reference instanceof Name name && name.isStatic() ? scope.getClassReflection() : null;
    return own == null || own.isFinal() ? null : own;
  }
}
