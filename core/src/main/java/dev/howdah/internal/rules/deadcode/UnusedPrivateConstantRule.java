package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.ClassBody;
import dev.howdah.event.Scoped;
import dev.howdah.internal.extension.AlwaysUsed;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.DeclarationRule;
import dev.howdah.internal.rules.support.code.MemberUses;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Stmt;
import dev.howdah.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** A private constant is fetched. */
final class UnusedPrivateConstantRule extends DeclarationRule<ClassBody> {
  private final AlwaysUsed alwaysUsed;

  UnusedPrivateConstantRule(AlwaysUsed alwaysUsed) {
    super(ClassBody.class, 4, "classConstant.unused");
    this.alwaysUsed = alwaysUsed;
  }

  @Override
  protected void check(ClassBody body, Scope scope, Complaints complaints) {
    List<ConstItem> unused = new ArrayList<>();
    addPrivateConstants(body.node(), unused);
    // A trait in another file may serve classes that need what this one does not.
    for (ClassDecl other :
        body.reflection().traits().isEmpty()
            ? List.<ClassDecl>of()
            : scope.getSyntax().classDeclarations()) {
      if (body.reflection().traits().stream()
          .anyMatch(trait -> trait.name().equals(other.qualifiedName()))) {
        addPrivateConstants(other, unused);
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
    unused.removeIf(item -> alwaysUsed.isUsed(body.reflection().findConstant(item.name().name())));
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

  private static void addPrivateConstants(ClassDecl declaration, List<ConstItem> into) {
    for (Stmt member : declaration.members()) {
      if (member instanceof ClassConstDecl constants && constants.modifiers().isPrivate()) {
        for (ConstItem item : constants.items()) {
          if (into.stream().noneMatch(known -> known.name().name().equals(item.name().name()))) {
            into.add(item);
          }
        }
      }
    }
  }
}
