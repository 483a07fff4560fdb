package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.FunctionBody;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;

/** A body that is tagged {@code @throws void} throws nothing. */
final class ThrowsVoidRule extends GatheringRule<FunctionBody> {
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
    ExplicitThrows.forEach(
        body,
        (thrown, node) -> {
          if (!checkedHaveOwnRule || !checked.isChecked(thrown)) {
            complaints
                .on(node)
                .add(
                    "throws.void",
                    Naming.title(body.declaration())
                        + " throws exception "
                        + Naming.type(thrown)
                        + " but the PHPDoc contains @throws void.");
          }
        });
  }
}
