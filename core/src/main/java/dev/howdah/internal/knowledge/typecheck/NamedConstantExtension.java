package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.ConstantReads;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.php.ast.Expr;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code define}, {@code defined} and {@code constant}, which name a constant by a string. */
final class NamedConstantExtension extends NamedFunctions
    implements TypeSpecifyingExtension, DynamicReturnTypeExtension {
  NamedConstantExtension() {
    super("define", "defined", "constant");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    String name = call.argumentType(0, Types.MIXED).stringValue();
    Expr constant = name == null ? null : ConstantReads.of(call.node(), name);
    if (constant == null) {
      return SpecifiedTypes.NONE;
    }
    if (call.name().equals("defined") && branch.truthy()) {
      return SpecifiedTypes.NONE.is(constant, Types.MIXED);
    }
    Type value = CallArguments.plainType(call, 1);
    return call.name().equals("define") && value != null && branch == Branch.COMPLETED
        ? SpecifiedTypes.NONE.becomes(constant, value)
        : SpecifiedTypes.NONE;
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (!call.name().equals("constant")) {
      return null;
    }
    List<Type> values = new ArrayList<>();
    for (String name : call.argumentType(0, Types.MIXED).getConstantStrings()) {
      Expr constant = ConstantReads.of(call.node(), name);
      values.add(constant == null ? Types.ERROR : call.scope().getType(constant));
    }
    return values.isEmpty() ? null : Types.union(values);
  }
}
