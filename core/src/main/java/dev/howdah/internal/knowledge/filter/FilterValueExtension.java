package dev.howdah.internal.knowledge.filter;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code filter_var} and {@code filter_input}, which filter one value. */
final class FilterValueExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  FilterValueExtension() {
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
      return filter.apply(CallArguments.type(call, 0));
    }
    if (ValueFilter.isSource(CallArguments.type(call, 0))) {
      return Types.union(filter.apply(Types.MIXED), filter.whenMissing());
    }
    return Results.failure(call, filter.whenMissing());
  }

  @Override
  public @Nullable Type throwType(Call call) {
    return TargetVersion.of(call) >= 80500 && !filter(call).throwsOnFailure().no()
        ? Results.object(call, "Filter\\FilterFailedException")
        : null;
  }

  private static ValueFilter filter(Call call) {
    int index = call.name().equals("filter_input") ? 2 : 1;
    return new ValueFilter(
        CallArguments.type(call, index, ValueFilter.DEFAULT),
        CallArguments.type(call, index + 1, ValueFilter.NO_FLAGS));
  }
}
