package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** {@code mb_convert_encoding} keeps the structure of what it converts. */
final class ConvertEncodingExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ConvertEncodingExtension() {
    super("mb_convert_encoding");
  }

  @Override
  public Type returnType(Call call) {
    Type convertible = Types.union(Types.STRING, Types.ARRAY);
    Type given = Types.intersect(CallArguments.type(call, 0), convertible);
    Type result = given.isNever() ? convertible : converted(given);
    return !TargetVersion.isPhp8(call) || detects(CallArguments.type(call, 2, Types.NULL))
        ? Types.union(result, Types.FALSE)
        : result;
  }

  private static Type converted(Type type) {
    List<Type> members = new ArrayList<>();
    for (Type member : type.unionMembers()) {
      members.add(
          member.isString().yes()
              ? Types.STRING
              : member.isArray().yes()
                  ? member.mapValues(ConvertEncodingExtension::converted)
                  : member);
    }
    return Types.union(members);
  }

  /** Detection among several source encodings can fail. */
  private static boolean detects(Type source) {
    if (source.isArray().yes()) {
      return !Types.intRange(0, 1).isSuperTypeOf(source.getArraySize()).yes()
          || !KnownStrings.test(source.getIterableValueType(), ConvertEncodingExtension::isAuto)
              .no();
    }
    return !source.isNull().yes()
        && !KnownStrings.test(source, names -> names.contains(",") || isAuto(names)).no();
  }

  private static boolean isAuto(String name) {
    return name.trim().equalsIgnoreCase("auto");
  }
}
