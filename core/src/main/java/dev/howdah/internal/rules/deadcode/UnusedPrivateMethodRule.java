package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.ClassBody;
import dev.howdah.event.Scoped;
import dev.howdah.internal.extension.AlwaysUsed;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A private method is called by something other than itself. */
final class UnusedPrivateMethodRule extends GatheringRule<ClassBody> {
  private final AlwaysUsed alwaysUsed;

  UnusedPrivateMethodRule(AlwaysUsed alwaysUsed) {
    super(ClassBody.class, 4, "method.unused");
    this.alwaysUsed = alwaysUsed;
  }

  @Override
  protected void check(ClassBody body, Scope scope, Complaints complaints) {
    Map<String, MethodDecl> unused = new LinkedHashMap<>();
    for (Stmt member : body.node().members()) {
      if (member instanceof MethodDecl method && method.modifiers().isPrivate()) {
        unused.put(Ascii.toLower(method.name().name()), method);
      }
    }
    if (body.reflection().isInterface()) {
      return;
    }
    unused.remove("__construct");
    unused.remove("__clone");
    for (Scoped<Expr> usage : body.usages()) {
      if (unused.isEmpty()) {
        return;
      }
      note(usage.node(), usage.scope(), body.reflection(), unused);
    }
    unused.keySet().removeIf(name -> alwaysUsed.isUsed(body.reflection().findNativeMethod(name)));
    for (MethodDecl method : unused.values()) {
      complaints
          .on(method)
          .add(
              "method.unused",
              (method.modifiers().isStatic() ? "Static method " : "Method ")
                  + body.reflection().displayName()
                  + "::"
                  + method.name().name()
                  + "() is unused.")
          .range(method.name());
    }
  }

  private static void note(
      Expr usage, Scope scope, ClassReflection owner, Map<String, MethodDecl> unused) {
    if (usage instanceof MethodCall call) {
      called(call.receiver(), call.name(), scope, owner, unused);
    } else if (usage instanceof StaticCall call) {
      called(call.classRef(), call.name(), scope, owner, unused);
    } else if (usage instanceof ArrayLiteral pair && !scope.getType(pair).isCallable().no()) {
      Expr receiver = pair.items().get(0).value();
      Expr name = pair.items().get(1).value();
      // Most pairs of unknown values are plain data.
      if (!MemberNames.of(name, scope).isEmpty() || isSurelyOwner(scope.getType(receiver), owner)) {
        called(receiver, name, scope, owner, unused);
      }
    }
  }

  private static boolean isSurelyOwner(Type receiver, ClassReflection owner) {
    return receiver
        .getObjectTypeOrClassStringObjectType()
        .getObjectClassNames()
        .contains(owner.name());
  }

  private static void called(
      Node receiver,
      Node name,
      Scope scope,
      ClassReflection owner,
      Map<String, MethodDecl> unused) {
    List<String> names = MemberNames.of(name, scope);
    if (names.isEmpty()) {
      unused.values().removeIf(method -> MemberNames.mayBe(name, method.name().name(), scope));
    }
    Invokable caller = scope.getFunction();
    for (String candidate : names) {
      String key = Ascii.toLower(candidate);
      if (unused.containsKey(key)
          && (caller == null || !Ascii.equalsLower(caller.name(), key))
          && Receivers.mayBe(owner, receiver, scope)) {
        unused.remove(key);
      }
    }
  }
}
