package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.ThrowPoint;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.DeclarationRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Objects;

/** Every checked exception that can leave a body is in its {@code @throws} tag. */
final class MissingCheckedExceptionRule extends DeclarationRule<FunctionBody> {
  private final CheckedExceptions checked;

  MissingCheckedExceptionRule(CheckedExceptions checked) {
    super(FunctionBody.class, 0, "missingType.checkedException");
    this.checked = checked;
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    Invokable function = body.declaration().reflection();
    if (function == null) {
      return;
    }
    Type declared = Objects.requireNonNullElse(function.signature().throwType(), Types.NEVER);
    for (ThrowPoint point : body.throwPoints()) {
      for (Type thrown : point.isExplicit() ? Types.flatten(point.type()) : List.<Type>of()) {
        if (!declared.isSuperTypeOf(thrown).yes()
            && checked.isChecked(thrown)
            && !thrown.isSuperTypeOf(scope.getReflectionProvider().objectType("Throwable")).yes()) {
          complaints
              .on(point.node())
              .add(
                  "missingType.checkedException",
                  Wording.capitalize(Naming.routine(body.declaration()))
                      + " throws checked exception "
                      + Naming.type(thrown)
                      + " but it's missing from the PHPDoc @throws tag.");
        }
      }
    }
  }
}
