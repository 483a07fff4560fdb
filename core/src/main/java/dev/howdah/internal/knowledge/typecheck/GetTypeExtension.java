package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code gettype}: its result, and what a known result says of the value. */
final class GetTypeExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, ComparisonAwareExtension {
  private static final List<String> NAMES =
      List.of(
          "boolean",
          "integer",
          "double",
          "string",
          "array",
          "object",
          "resource",
          "resource (closed)",
          "NULL");

  GetTypeExtension() {
    super("gettype");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type value = call.argumentType(0, Types.MIXED);
    List<Type> names = new ArrayList<>();
    for (String name : NAMES) {
      Type named = typeNamed(name);
      if (named != null && !named.isSuperTypeOf(value).no()) {
        names.add(Types.constantString(name));
      }
    }
    if (value.isMixed()) {
      names.add(Types.constantString("unknown type"));
    }
    return names.isEmpty() ? null : Types.union(names);
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    return Equalities.byName(
        call,
        comparison,
        GetTypeExtension::typeNamed,
        name -> name.equals("resource (closed)") ? null : typeNamed(name));
  }

  private static @Nullable Type typeNamed(String name) {
    return switch (name) {
      case "boolean" -> Types.BOOL;
      case "integer" -> Types.INT;
      case "double" -> Types.FLOAT;
      case "string" -> Types.STRING;
      case "array" -> Types.ARRAY;
      case "object" -> Types.OBJECT;
      case "resource", "resource (closed)" -> Types.RESOURCE;
      case "NULL" -> Types.NULL;
      default -> null;
    };
  }
}
