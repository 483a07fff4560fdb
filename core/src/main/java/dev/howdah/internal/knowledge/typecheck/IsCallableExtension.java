package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Expr;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code is_callable}, which for {@code [$object, 'name']} also proves that the method exists. */
final class IsCallableExtension extends NamedFunctions
    implements TypeSpecifyingExtension, DynamicReturnTypeExtension {
  IsCallableExtension() {
    super("is_callable");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand value = Operand.of(call, 0);
    if (value == null || branch == Branch.COMPLETED || !CallArguments.isOn(call, 1, false).no()) {
      return SpecifiedTypes.NONE;
    }
    if (value.expr() instanceof ArrayLiteral pair
        && pair.items().size() == 2
        && !value.type().isCallable().no()) {
      Expr owner = pair.items().get(0).value();
      Expr method = pair.items().get(1).value();
      return MemberExistsExtension.method(
          new Operand(owner, call.scope().getType(owner)), call.scope().getType(method), branch);
    }
    return SpecifiedTypes.NONE.test(value.expr(), Types.CALLABLE, branch.truthy());
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type value = CallArguments.plainType(call, 0);
    return value == null || value.isNever() || !CallArguments.isOn(call, 1, false).no()
        ? null
        : Types.bool(value.isCallable());
  }
}
