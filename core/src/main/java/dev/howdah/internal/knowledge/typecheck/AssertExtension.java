package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code after {@code assert} may rely on its condition. */
final class AssertExtension implements TypeSpecifyingExtension, DynamicThrowTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.functions("assert");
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
    Type description = Operand.typeOf(call, 1);
    Type throwable = call.scope().getReflectionProvider().objectType("Throwable");
    return description != null && throwable.isSuperTypeOf(description).yes()
        ? description
        : Types.VOID;
  }
}
