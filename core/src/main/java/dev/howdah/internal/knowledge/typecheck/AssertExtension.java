package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** Code after {@code assert} may rely on its condition. */
final class AssertExtension extends NamedFunctions
    implements TypeSpecifyingExtension, DynamicThrowTypeExtension {
  AssertExtension() {
    super("assert");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand condition = Operand.of(call, 0);
    return condition == null || branch != Branch.COMPLETED
        ? SpecifiedTypes.NONE
        : SpecifiedTypes.NONE.condition(condition.expr(), true);
  }

  @Override
  public @Nullable Type throwType(Call call) {
    Type description = CallArguments.plainType(call, 1);
    Type throwable = Results.object(call, "Throwable");
    return description != null && throwable.isSuperTypeOf(description).yes()
        ? description
        : Types.VOID;
  }
}
