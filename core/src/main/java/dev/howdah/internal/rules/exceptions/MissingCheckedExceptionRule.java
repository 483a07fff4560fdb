package dev.howdah.internal.rules.exceptions;

import dev.howdah.event.FunctionBody;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Objects;

/** Every checked exception that can leave a body is in its {@code @throws} tag. */
final class MissingCheckedExceptionRule extends GatheringRule<FunctionBody> {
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
    ExplicitThrows.forEach(
        body,
        (thrown, node) -> {
          if (!declared.isSuperTypeOf(thrown).yes()
              && checked.isChecked(thrown)
              && !thrown
                  .isSuperTypeOf(scope.getReflectionProvider().objectType("Throwable"))
                  .yes()) {
            complaints
                .on(node)
                .add(
                    "missingType.checkedException",
                    Naming.title(body.declaration())
                        + " throws checked exception "
                        + Naming.type(thrown)
                        + " but it's missing from the PHPDoc @throws tag.");
          }
        });
  }
}
