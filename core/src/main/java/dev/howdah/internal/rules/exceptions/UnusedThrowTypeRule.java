package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.FunctionBody;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** Every type in a {@code @throws} tag is thrown. */
final class UnusedThrowTypeRule extends GatheringRule<FunctionBody> {
  private final boolean checksOverridable;
  private final boolean checksInherited;

  UnusedThrowTypeRule(RuleContext context) {
    super(FunctionBody.class, 4, "throws.unusedType");
    checksOverridable = context.flag("checkTooWideThrowTypesInProtectedAndPublicMethods");
    checksInherited = context.flag("exceptions.check.tooWideImplicitThrowType");
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    Invokable function = body.declaration().reflection();
    Type declared = function == null ? null : function.signature().throwType();
    if (function == null
        || declared == null
        || (!checksOverridable && BodyEffects.canBeOverridden(function))) {
      return;
    }
    if (!checksInherited) {
      declared = ownTag(body.declaration().function(), scope);
    }
    if (declared == null || declared.isVoid().yes()) {
      return;
    }
    for (Type promised : Types.flatten(declared)) {
      if (body.throwPoints().stream()
          .noneMatch(point -> !promised.isSuperTypeOf(point.type()).no())) {
        complaints.add(
            "throws.unusedType",
            Naming.title(body.declaration())
                + " has "
                + Naming.type(promised)
                + " in PHPDoc @throws tag but it's not thrown.");
      }
    }
  }

  private static @Nullable Type ownTag(FunctionLike function, Scope scope) {
    DocComment comment = function.docComment();
    return comment == null
        ? null
        : scope.getReflectionProvider().resolveDoc(comment, scope.getDocScope()).throwsType();
  }
}
