package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code pathinfo} gives an array only when it is asked for all parts. */
final class PathInfoExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final Type ALL_PARTS = Types.constantInt(15);

  PathInfoExtension() {
    super("pathinfo");
  }

  @Override
  public Type returnType(Call call) {
    Trinary all = ALL_PARTS.isSuperTypeOf(CallArguments.type(call, 1, ALL_PARTS)).answer();
    if (all.no()) {
      return Types.STRING;
    }
    Type parts =
        ShapeBuilder.empty()
            .set(
                Types.constantString("dirname"),
                Types.STRING,
                !CallArguments.type(call, 0).isNonEmptyString().yes())
            .set(Types.constantString("basename"), Types.STRING)
            .set(Types.constantString("extension"), Types.STRING, true)
            .set(Types.constantString("filename"), Types.STRING)
            .build();
    return all.yes() ? parts : Types.union(parts, Types.STRING);
  }
}
