package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that replace within a string, or within each string of an array. */
final class ReplaceExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ReplaceExtension() {
    super(
        "str_replace",
        "str_ireplace",
        "substr_replace",
        "strtr",
        "preg_replace",
        "preg_replace_callback",
        "preg_replace_callback_array");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    int subjectIndex =
        switch (call.name()) {
          case "substr_replace", "strtr" -> 0;
          case "preg_replace_callback_array" -> 1;
          default -> 2;
        };
    if (call.argument(subjectIndex) == null) {
      return null;
    }
    Type subject = CallArguments.type(call, subjectIndex);
    boolean mayFail = call.name().startsWith("preg_");
    if (subject.isMixed()) {
      return Types.benevolent(Results.declared(call));
    }
    Type replacement = replacement(call);
    List<Type> results = new ArrayList<>();
    Type strings = Types.intersect(subject, Types.STRING);
    if (!strings.isNever()) {
      results.add(replaced(strings, replacement));
    }
    for (Type member : subject.unionMembers()) {
      if (member.isArray().yes()) {
        results.add(replacedItems(member, replacement, mayFail));
      }
    }
    if (results.isEmpty()) {
      return null;
    }
    results.add(mayFail && !subject.isArray().yes() ? Types.NULL : Types.NEVER);
    return Types.union(results);
  }

  private static Type replacement(Call call) {
    if (call.name().startsWith("preg_replace_callback")) {
      return Types.STRING;
    }
    Type given =
        CallArguments.type(call, call.name().equals("strtr") && call.argumentCount() > 2 ? 2 : 1);
    return given.isArray().yes() ? given.getIterableValueType() : given;
  }

  private static Type replaced(Type subject, Type replacement) {
    return new RefinedString()
        .filledLike(subject, replacement)
        .casedLike(subject, replacement)
        .build();
  }

  /** The regular-expression functions leave out an item on which they fail. */
  private static Type replacedItems(Type array, Type replacement, boolean mayFail) {
    List<ArrayShape> shapes = array.getConstantArrays();
    if (shapes.size() == 1) {
      ArrayShape shape = shapes.get(0);
      ShapeBuilder result = ShapeBuilder.empty();
      for (int i = 0; i < shape.size(); i++) {
        result.set(
            shape.key(i), replaced(shape.value(i), replacement), mayFail || shape.isOptional(i));
      }
      return result.build();
    }
    Type item = replaced(array.getIterableValueType(), replacement);
    Type result =
        array.isList().yes() ? Types.list(item) : Types.array(array.getIterableKeyType(), item);
    return array.isIterableAtLeastOnce().yes() ? Types.nonEmpty(result) : result;
  }
}
