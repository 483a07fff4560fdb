package dev.howdah.internal.rules.support.code;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** Questions about the places where a class may use its own private members. */
public final class MemberUses {
  private MemberUses() {}

  /** Whether the object or class on the left of {@code ->} or {@code ::} can be the owner. */
  public static boolean mayBeOn(ClassReflection owner, Node receiver, Scope scope) {
    Type type =
        receiver instanceof Name name
            ? scope.resolveTypeByName(name)
            : scope.getType((Expr) receiver);
    return mayBe(owner, type);
  }

  public static boolean mayBe(ClassReflection owner, Type type) {
    Type own = Types.object(owner.handle());
    return !own.isSuperTypeOf(type).no()
        || (!type.isString().no()
            && !own.isSuperTypeOf(type.getObjectTypeOrClassStringObjectType()).no());
  }

  /** Whether a member's name, written out or computed, can be this one. */
  public static boolean mayName(Node name, String member, Scope scope) {
    return name instanceof Identifier identifier
        ? identifier.name().equals(member)
        : !scope.getType((Expr) name).isSuperTypeOf(Types.constantString(member)).no();
  }
}
