package dev.howdah.extension;

import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** Tells what a call throws, depending on the arguments. */
public interface DynamicThrowTypeExtension extends CallExtension {
  /** What it throws, {@code void} for nothing, or null to keep what is declared. */
  @Nullable Type throwType(Call call);
}
