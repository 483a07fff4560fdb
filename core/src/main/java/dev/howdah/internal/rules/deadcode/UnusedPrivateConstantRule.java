package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.ClassBody;
import dev.howdah.event.Scoped;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.DeclarationRule;
import dev.howdah.internal.rules.support.MemberUses;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Stmt;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** A private constant is fetched. */
final class UnusedPrivateConstantRule extends DeclarationRule<ClassBody> {
  UnusedPrivateConstantRule() {
    super(ClassBody.class, 4, "classConstant.unused");
  }

  @Override
  protected void check(ClassBody body, Scope scope, Complaints complaints) {
    List<ConstItem> unused = new ArrayList<>();
    for (Stmt member : body.node().members()) {
      if (member instanceof ClassConstDecl constants && constants.modifiers().isPrivate()) {
        unused.addAll(constants.items());
      }
    }
    for (Scoped<Expr> usage : body.usages()) {
      if (!unused.isEmpty()
          && usage.node() instanceof ClassConstFetch fetch
          && MemberUses.mayBeOn(body.reflection(), fetch.classRef(), usage.scope())) {
        unused.removeIf(
            item -> MemberUses.mayName(fetch.name(), item.name().name(), usage.scope()));
      }
    }
    for (ConstItem item : unused) {
      complaints
          .on(item.name())
          .add(
              "classConstant.unused",
              "Constant "
                  + body.reflection().displayName()
                  + "::"
                  + item.name().name()
                  + " is unused.");
    }
  }
}
