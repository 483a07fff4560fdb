package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code compact} and {@code get_defined_vars}, which make arrays of the caller's variables. */
final class ScopeVariablesExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ScopeVariablesExtension() {
    super("compact", "get_defined_vars");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Scope scope = call.scope();
    if (scope.canAnyVariableExist()) {
      return null;
    }
    List<String> names = new ArrayList<>();
    if (call.name().equals("get_defined_vars")) {
      names.addAll(scope.getDefinedVariables());
      names.addAll(scope.getMaybeDefinedVariables());
      names.remove("this");
    }
    for (int i = 0; i < call.argumentCount(); i++) {
      if (!collectNames(call.argumentType(i, Types.MIXED), names)) {
        return null;
      }
    }
    ShapeBuilder variables = ShapeBuilder.empty();
    for (String name : names) {
      Trinary defined = scope.hasVariable(name);
      if (!defined.no()) {
        variables.set(Types.constantString(name), scope.getVariableType(name), defined.maybe());
      }
    }
    return variables.build();
  }

  /** Adds the names in a string or in nested arrays of them; false when one is unknown. */
  private static boolean collectNames(Type type, List<String> names) {
    String name = type.stringValue();
    if (name != null) {
      names.add(name);
      return true;
    }
    List<ArrayShape> shapes = type.getConstantArrays();
    if (shapes.size() != 1) {
      return false;
    }
    for (int i = 0; i < shapes.get(0).size(); i++) {
      if (shapes.get(0).isOptional(i) || !collectNames(shapes.get(0).value(i), names)) {
        return false;
      }
    }
    return true;
  }
}
