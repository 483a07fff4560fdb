package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code parse_str} fills an array whose texts have the case of the query. */
final class ParseQueryExtension extends NamedFunctions implements ParameterOutTypeExtension {
  ParseQueryExtension() {
    super("parse_str", "mb_parse_str");
  }

  @Override
  public Type outType(Call call, Parameter parameter) {
    Type text = new RefinedString().casedLike(CallArguments.type(call, 0)).build();
    return Types.array(
        Types.union(Types.INT, Types.STRING),
        Types.union(Types.array(Types.MIXED, Types.EXPLICIT_MIXED), text));
  }
}
