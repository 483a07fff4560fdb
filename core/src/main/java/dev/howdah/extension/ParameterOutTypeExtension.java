package dev.howdah.extension;

import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** Tells what a call leaves in an argument that is passed by reference. */
public interface ParameterOutTypeExtension extends CallExtension {
  /** The type after the call, or null to keep the declared one. */
  @Nullable Type outType(Call call, Parameter parameter);
}
