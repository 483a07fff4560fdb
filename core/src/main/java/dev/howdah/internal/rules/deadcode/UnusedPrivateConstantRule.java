package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.ClassBody;
import dev.howdah.event.Scoped;
import dev.howdah.internal.extension.AlwaysUsed;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Stmt;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import java.util.LinkedHashMap;
import java.util.Map;

/** A private constant is fetched. */
final class UnusedPrivateConstantRule extends GatheringRule<ClassBody> {
  private final AlwaysUsed alwaysUsed;

  UnusedPrivateConstantRule(AlwaysUsed alwaysUsed) {
    super(ClassBody.class, 4, "classConstant.unused");
    this.alwaysUsed = alwaysUsed;
  }

  @Override
  protected void check(ClassBody body, Scope scope, Complaints complaints) {
    Map<String, ConstItem> unused = privateConstants(body, scope);
    for (Scoped<Expr> usage : body.usages()) {
      if (!unused.isEmpty()
          && usage.node() instanceof ClassConstFetch fetch
          && Receivers.mayBe(body.reflection(), fetch.classRef(), usage.scope())) {
        if (fetch.name() instanceof Identifier name) {
          unused.remove(name.name());
        } else {
          unused.keySet().removeIf(name -> MemberNames.mayBe(fetch.name(), name, usage.scope()));
        }
      }
    }
    unused.keySet().removeIf(name -> alwaysUsed.isUsed(body.reflection().findConstant(name)));
    for (ConstItem item : unused.values()) {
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

  /** A trait in another file may serve classes that need what this one does not. */
  private static Map<String, ConstItem> privateConstants(ClassBody body, Scope scope) {
    Map<String, ConstItem> found = new LinkedHashMap<>();
    addPrivateConstants(body.node(), found);
    for (ClassReflection trait : body.reflection().traits()) {
      for (ClassDecl other : scope.getSyntax().classDeclarations()) {
        if (trait.name().equals(other.qualifiedName())) {
          addPrivateConstants(other, found);
        }
      }
    }
    return found;
  }

  private static void addPrivateConstants(ClassDecl declaration, Map<String, ConstItem> into) {
    for (Stmt member : declaration.members()) {
      if (member instanceof ClassConstDecl constants && constants.modifiers().isPrivate()) {
        constants.items().forEach(item -> into.putIfAbsent(item.name().name(), item));
      }
    }
  }
}
