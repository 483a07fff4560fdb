package dev.howdah.internal.rules.phpdoc;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;

/** {@code @throws} names only what can be thrown. */
final class ThrowsTagRule extends GatheringRule<InFunction> {
  ThrowsTagRule() {
    super(InFunction.class, 2, "throws.notThrowable");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    ResolvedDoc doc = TagTypeCheck.ownDoc(declaration, scope, "throws");
    Type thrown = doc == null ? null : doc.throwsType();
    if (thrown == null || thrown.isVoid().yes()) {
      return;
    }
    for (Type member : thrown.unionMembers()) {
      if (!isThrowable(member, scope.getReflectionProvider())) {
        complaints.add(
            "throws.notThrowable",
            "PHPDoc tag @throws with type " + Naming.type(thrown) + " is not subtype of Throwable");
        return;
      }
    }
  }

  private static boolean isThrowable(Type type, ReflectionProvider reflection) {
    Type throwable = reflection.objectType("Throwable");
    if (throwable.isSuperTypeOf(type).yes()) {
      return true;
    }
    for (ClassReflection declaration : reflection.classesOf(type)) {
      for (Type required : declaration.doc().requireExtendsTypes()) {
        if (throwable.isSuperTypeOf(required).yes()) {
          return true;
        }
      }
    }
    return false;
  }
}
