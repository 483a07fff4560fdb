package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code is_array} proves {@code array<mixed, mixed>}, whose explicit key no PHPDoc can spell. */
final class IsArrayExtension extends NamedFunctions
    implements TypeSpecifyingExtension, DynamicReturnTypeExtension {
  private final Type anyArray = Types.array(Types.EXPLICIT_MIXED, Types.EXPLICIT_MIXED);

  IsArrayExtension() {
    super("is_array");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand value = Operand.of(call, 0);
    return value == null || branch == Branch.COMPLETED
        ? SpecifiedTypes.NONE
        : SpecifiedTypes.NONE.test(value.expr(), anyArray, branch.truthy());
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type value = CallArguments.plainType(call, 0);
    return value == null || value.isNever() ? null : Types.bool(value.isArray());
  }
}
