package dev.howdah.internal.knowledge.filter;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that filter a whole array, by one filter or by one for each key. */
final class FilterArrayExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  FilterArrayExtension() {
    super("filter_var_array", "filter_input_array");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    boolean external = call.name().equals("filter_input_array");
    Type first = CallArguments.type(call, 0);
    if (call.argumentCount() < 2 || (external && !ValueFilter.isSource(first))) {
      return null;
    }
    Type input = external ? Types.array(Types.STRING, Types.MIXED) : first;
    if (input.isArray().no()) {
      return Types.NEVER;
    }
    Type definition = CallArguments.type(call, 1);
    List<ArrayShape> fields = definition.getConstantArrays();
    if (fields.size() == 1) {
      return byField(input, fields.get(0), CallArguments.type(call, 2, Types.TRUE).isTrue().yes());
    }
    if (definition.intValue() == null) {
      return null;
    }
    ValueFilter filter = new ValueFilter(definition, ValueFilter.NO_FLAGS);
    if (input.isConstantArray().yes()) {
      return input.mapValues(filter::apply);
    }
    Type item = filter.apply(input.getIterableValueType());
    return input.isList().yes() ? Types.list(item) : Types.array(input.getIterableKeyType(), item);
  }

  private static Type byField(Type input, ArrayShape fields, boolean addsMissing) {
    ShapeBuilder result = ShapeBuilder.empty();
    for (int i = 0; i < fields.size(); i++) {
      Type key = fields.key(i);
      Trinary present = input.hasOffsetValueType(key);
      if (!present.no() || addsMissing) {
        Type value =
            present.no()
                ? Types.NEVER
                : filterOf(fields.value(i)).apply(input.getOffsetValueType(key));
        result.set(
            key,
            addsMissing && !present.yes() ? Types.addNull(value) : value,
            fields.isOptional(i) || (!addsMissing && !present.yes()));
      }
    }
    return result.build();
  }

  private static ValueFilter filterOf(Type definition) {
    if (!definition.isArray().yes()) {
      return new ValueFilter(definition, ValueFilter.NO_FLAGS);
    }
    Type key = Types.constantString("filter");
    return new ValueFilter(
        definition.hasOffsetValueType(key).no()
            ? ValueFilter.DEFAULT
            : definition.getOffsetValueType(key),
        definition);
  }
}
