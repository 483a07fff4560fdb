package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Operators;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code array_combine}, which fails when its arrays differ in size. */
final class ArrayCombineExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  private static final int PAIRING_LIMIT = 16;

  ArrayCombineExtension() {
    super("array_combine");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type keys = CallArguments.plainType(call, 0);
    Type values = CallArguments.plainType(call, 1);
    if (keys == null || values == null) {
      return null;
    }
    Trinary fits = fits(call);
    if (fits.no()) {
      return Results.failure(call);
    }
    Type combined = ofShapes(keys, values);
    if (combined == null) {
      Type key = asKey(ArrayResults.values(keys));
      if (key.isError()) {
        return Types.NEVER;
      }
      combined =
          ArrayResults.general(
              key,
              ArrayResults.values(values),
              false,
              ArrayResults.isFilled(keys) || ArrayResults.isFilled(values));
    }
    return fits.yes() || TargetVersion.isPhp8(call) ? combined : Types.union(combined, Types.FALSE);
  }

  @Override
  public @Nullable Type throwType(Call call) {
    return fits(call).yes() ? Types.VOID : null;
  }

  private static Trinary fits(Call call) {
    Operand keys = Operand.of(call, 0);
    Operand values = Operand.of(call, 1);
    if (keys == null
        || values == null
        || !keys.type().isArray().and(values.type().isArray()).yes()) {
      return Trinary.MAYBE;
    }
    if (Operand.isSameVariable(keys, values)) {
      return Trinary.YES;
    }
    return Operators.identical(keys.type().getArraySize(), values.type().getArraySize()).isTrue();
  }

  /** Whatever is not an integer is turned into a string first. */
  private static Type asKey(Type value) {
    if (value.isMixed()) {
      return Types.MIXED;
    }
    List<Type> keys = new ArrayList<>();
    for (Type member : value.unionMembers()) {
      Type key = member.isInteger().no() ? member.toStringType() : member;
      if (!key.isError()) {
        keys.add(key.isConstantScalarValue().yes() ? key.toArrayKey() : key);
      }
    }
    return keys.isEmpty()
        ? Types.ERROR
        : value.isBenevolent() ? Types.benevolent(Types.union(keys)) : Types.union(keys);
  }

  private static @Nullable Type ofShapes(Type keyArrays, Type valueArrays) {
    List<ArrayShape> keyShapes = keyArrays.getConstantArrays();
    List<ArrayShape> valueShapes = valueArrays.getConstantArrays();
    if (keyShapes.isEmpty()
        || valueShapes.isEmpty()
        || keyShapes.size() * valueShapes.size() > PAIRING_LIMIT) {
      return null;
    }
    List<Type> results = new ArrayList<>();
    for (ArrayShape keys : keyShapes) {
      for (ArrayShape values : valueShapes) {
        if (keys.type().getArraySize().intValue() == null
            || values.type().getArraySize().intValue() == null) {
          return null;
        }
        results.add(keys.size() == values.size() ? pair(keys, values) : Types.NEVER);
      }
    }
    return Types.union(results);
  }

  private static Type pair(ArrayShape keys, ArrayShape values) {
    ShapeBuilder pairs = ShapeBuilder.empty();
    for (int i = 0; i < keys.size(); i++) {
      Type key = asKey(keys.value(i));
      if (key.isError()) {
        return Types.NEVER;
      }
      pairs.set(key, values.value(i));
    }
    return pairs.build();
  }
}
