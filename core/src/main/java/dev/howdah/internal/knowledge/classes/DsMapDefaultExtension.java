package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Ds\Map} answers a missing key with the default if one is given, and otherwise throws. */
final class DsMapDefaultExtension implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("Ds\\Map", "get", "remove");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type map = call.receiverType();
    if (map == null || call.argumentCount() != 1 || call.hasUnpackedArgument()) {
      return null;
    }
    Type value = map.getTemplateType("Ds\\Map", "TValue");
    return value.isError() ? null : value;
  }

  @Override
  public @Nullable Type throwType(Call call) {
    return call.argumentCount() > 1 ? Types.VOID : null;
  }
}
