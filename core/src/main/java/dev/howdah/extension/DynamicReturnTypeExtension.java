package dev.howdah.extension;

import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** Gives a result type that depends on the arguments. */
public interface DynamicReturnTypeExtension extends CallExtension {
  /** The type of the call, or null to keep the declared one. */
  @Nullable Type returnType(Call call);
}
