package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code settype} leaves the cast value in its variable. */
final class SetTypeExtension extends NamedFunctions implements ParameterOutTypeExtension {
  SetTypeExtension() {
    super("settype");
  }

  @Override
  public @Nullable Type outType(Call call, Parameter parameter) {
    Type value = call.argumentType(0, Types.MIXED);
    List<Type> results = new ArrayList<>();
    for (String name : call.argumentType(1, Types.MIXED).getConstantStrings()) {
      results.add(
          switch (Ascii.toLower(name)) {
            case "bool", "boolean" -> value.toBoolean();
            case "int", "integer" -> value.toInteger();
            case "float", "double" -> value.toFloat();
            case "string" -> value.toStringType();
            case "array" -> value.toArray();
            case "object" -> value.isObject().yes() ? value : Results.object(call, "stdClass");
            case "null" -> Types.NULL;
            default -> Types.ERROR;
          });
    }
    return results.isEmpty() ? null : Types.union(results);
  }
}
