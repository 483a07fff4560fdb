package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.extension.ParameterTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code array_walk} and {@code array_walk_recursive}, whose callback may replace the values. */
final class ArrayWalkExtension extends NamedFunctions
    implements ParameterTypeExtension, ParameterOutTypeExtension {
  ArrayWalkExtension() {
    super("array_walk", "array_walk_recursive");
  }

  @Override
  public @Nullable Type parameterType(Call call, Parameter parameter) {
    Type array = CallArguments.plainType(call, 0);
    if (array == null
        || !call.name().equals("array_walk")
        || !parameter.name().equals("callback")) {
      return null;
    }
    boolean isArray = array.isArray().yes();
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(
        Parameter.builder("", isArray ? array.getIterableValueType() : Types.MIXED)
            .passing(Passing.BY_REFERENCE_READ)
            .build());
    parameters.add(
        Parameter.builder("", isArray ? array.getIterableKeyType() : Types.MIXED).build());
    Type extra = CallArguments.plainType(call, 2);
    if (extra != null) {
      parameters.add(Parameter.builder("", extra).build());
    }
    return Types.callable(
        Signature.builder().parameters(parameters).returnType(Types.MIXED).build());
  }

  @Override
  public @Nullable Type outType(Call call, Parameter parameter) {
    Type array = call.argumentType(0, Types.MIXED);
    if (!array.isArray().yes()) {
      return null;
    }
    List<Type> written = new ArrayList<>();
    for (Signature signature : call.argumentType(1, Types.MIXED).getCallSignatures()) {
      if (!signature.parameters().isEmpty() && signature.parameters().get(0).isByReference()) {
        Type declared = signature.parameters().get(0).outType();
        written.add(declared != null && call.name().equals("array_walk") ? declared : Types.MIXED);
      }
    }
    return written.isEmpty() ? null : array.mapValues(value -> Types.union(written));
  }
}
