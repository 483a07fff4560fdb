package dev.howdah.internal.knowledge.regex;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.regex.syntax.ParsedRegex;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.Flags;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code preg_split}, by its flags, and worked out for plain constants. */
final class PregSplitExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final int FLAGS = 3;
  static final long NO_EMPTY = 1;
  static final long DELIM_CAPTURE = 2;
  static final long OFFSET_CAPTURE = 4;

  PregSplitExtension() {
    super("preg_split");
  }

  @Override
  public Type returnType(Call call) {
    int version = TargetVersion.of(call);
    if (KnownStrings.allMatch(
        CallArguments.type(call, 0), pattern -> ParsedRegex.tryParse(pattern, version) == null)) {
      return Types.ERROR;
    }
    Long limit = CallArguments.type(call, 2, Types.constantInt(-1)).toInteger().intValue();
    Long flags = CallArguments.type(call, FLAGS, Types.constantInt(0)).intValue();
    Type folded =
        limit == null || flags == null
            ? null
            : KnownStrings.map(
                CallArguments.type(call, 1),
                subject ->
                    KnownStrings.map(
                        CallArguments.type(call, 0),
                        pattern -> new PlainSplit(call, subject, flags).by(pattern, limit)));
    return Types.union(folded != null ? folded : pieces(call), Types.FALSE);
  }

  private static Type pieces(Call call) {
    Trinary dropsEmpty = Flags.has(call, FLAGS, NO_EMPTY);
    Trinary withOffsets = Flags.has(call, FLAGS, OFFSET_CAPTURE);
    Type text = dropsEmpty.yes() ? Types.NON_EMPTY_STRING : Types.STRING;
    Type located = ShapeBuilder.empty().set(null, text).set(null, Types.NON_NEGATIVE_INT).build();
    Type pieces = Types.list(Results.either(withOffsets, located, text));
    boolean filled = dropsEmpty.no() && CallArguments.type(call, 1).isNonEmptyString().yes();
    return filled ? Types.nonEmpty(pieces) : pieces;
  }
}
