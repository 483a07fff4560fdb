package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.TypeHint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, method or property hook as written, without its body. */
public record FunctionSummary(
    Header header,
    List<ParameterSummary> parameters,
    @Nullable TypeHint returnType,
    boolean returnsByReference,
    boolean hasBody,
    boolean usesFuncGetArgs) {

  public List<String> parameterNames() {
    List<String> names = new ArrayList<>(parameters.size());
    for (ParameterSummary parameter : parameters) {
      names.add(parameter.name());
    }
    return names;
  }

  public @Nullable ParameterSummary findParameter(String name) {
    for (ParameterSummary parameter : parameters) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    return null;
  }
}
