package dev.howdah.internal.rules.fields;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Scope;

/** No class constant is named {@code class}. */
final class ReservedConstantNameRule extends GatheringRule<ClassConstDecl> {
  ReservedConstantNameRule() {
    super(ClassConstDecl.class, 0, "classConstant.class");
  }

  @Override
  protected void check(ClassConstDecl declaration, Scope scope, Complaints complaints) {
    for (ConstItem item : declaration.items()) {
      if (Ascii.equalsLower(item.name().name(), "class")) {
        complaints
            .add(
                "classConstant.class",
                "A class constant must not be called 'class'; it is reserved for class name fetching.")
            .at(item.name())
            .nonIgnorable();
      }
    }
  }
}
