package dev.howdah.extension;

import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Gives a parameter a type that depends on the other arguments; above all the signature of a
 * callback, from which a closure's parameters are inferred.
 */
public interface ParameterTypeExtension extends CallExtension {
  /**
   * The parameter's type in this call, or null to keep the declared one. A closure argument that
   * has not been analysed yet has the type {@code Closure}.
   */
  @Nullable Type parameterType(Call call, Parameter parameter);
}
