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

/** A body that is tagged {@code @throws void} throws nothing. */
final class ThrowsVoidRule extends DeclarationRule<FunctionBody> {
  private final CheckedExceptions checked;
  private final boolean checkedHaveOwnRule;

  ThrowsVoidRule(CheckedExceptions checked, boolean checkedHaveOwnRule) {
    super(FunctionBody.class, 3, "throws.void");
    this.checked = checked;
    this.checkedHaveOwnRule = checkedHaveOwnRule;
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    Invokable function = body.declaration().reflection();
    Type declared = function == null ? null : function.signature().throwType();
    if (declared == null || !declared.isVoid().yes()) {
      return;
    }
    for (ThrowPoint point : body.throwPoints()) {
      for (Type thrown : point.isExplicit() ? Types.flatten(point.type()) : List.<Type>of()) {
        if (!checkedHaveOwnRule || !checked.isChecked(thrown)) {
          complaints
              .on(point.node())
              .add(
                  "throws.void",
                  Wording.capitalize(Naming.routine(body.declaration()))
                      + " throws exception "
                      + Naming.type(thrown)
                      + " but the PHPDoc contains @throws void.");
        }
      }
    }
  }
}
