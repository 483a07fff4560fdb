package dev.howdah.internal.knowledge.filter;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

final class FilterValueResult extends NamedFunctions
    implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  FilterValueResult() {
    super("filter_var", "filter_input");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    boolean external = call.name().equals("filter_input");
    if (call.argumentCount() < (external ? 2 : 1)) {
      return null;
    }
    ValueFilter filter = filter(call);
    if (!external) {
      return filter.apply(ScalarCalls.argument(call, 0));
    }
    if (ValueFilter.isSource(ScalarCalls.argument(call, 0))) {
      return Types.union(filter.apply(Types.MIXED), filter.whenMissing());
    }
    return ScalarCalls.phpVersion(call) >= 80000 ? Types.NEVER : filter.whenMissing();
  }

  @Override
  public @Nullable Type throwType(Call call) {
    return ScalarCalls.phpVersion(call) >= 80500 && !filter(call).throwsOnFailure().no()
        ? call.scope().getReflectionProvider().objectType("Filter\\FilterFailedException")
        : null;
  }

  private static ValueFilter filter(Call call) {
    int index = call.name().equals("filter_input") ? 2 : 1;
    return new ValueFilter(
        ScalarCalls.argument(call, index, ValueFilter.DEFAULT),
        ScalarCalls.argument(call, index + 1, ValueFilter.NO_FLAGS));
  }
}
