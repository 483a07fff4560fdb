package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code array_change_key_case}. */
final class ArrayKeyCaseExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayKeyCaseExtension() {
    super("array_change_key_case");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    if (array == null) {
      return null;
    }
    Trinary upper = CallArguments.isOn(call, 1, false);
    Type shapes = ArrayResults.ofShapes(array, shape -> ofShape(shape, upper));
    if (shapes != null) {
      return shapes;
    }
    Type keys = ArrayResults.keys(array);
    List<Type> changed = new ArrayList<>();
    for (Type key : keys.unionMembers()) {
      changed.add(change(key, upper));
    }
    Type key = keys.equals(Types.ARRAY_KEY) ? keys : Types.union(changed);
    return ArrayResults.general(
        key, ArrayResults.values(array), array.isList().yes(), ArrayResults.isFilled(array));
  }

  private static Type ofShape(ArrayShape shape, Trinary upper) {
    ShapeBuilder changed = ShapeBuilder.empty();
    for (int i = 0; i < shape.size(); i++) {
      changed.set(change(shape.key(i), upper), shape.value(i), shape.isOptional(i));
    }
    return changed.build();
  }

  private static Type change(Type key, Trinary upper) {
    String text = key.stringValue();
    if (text != null) {
      return Results.either(
          upper,
          Types.constantString(PhpStrings.toUpperCase(text)),
          Types.constantString(PhpStrings.toLowerCase(text)));
    }
    if (!key.isString().yes()) {
      return key;
    }
    return new RefinedString()
        .uppercase(upper.yes())
        .lowercase(upper.no())
        .filledLike(key)
        .numeric(key.isNumericString().yes())
        .build();
  }
}
