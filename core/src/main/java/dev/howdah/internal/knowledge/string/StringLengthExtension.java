package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.Bounds;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code strlen}: its result, and what a known length says of the string. */
final class StringLengthExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, TypeSpecifyingExtension, ComparisonAwareExtension {
  StringLengthExtension() {
    super("strlen", "mb_strlen");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type string = CallArguments.asString(call, 0);
    Type encoding = CallArguments.type(call, 1, Types.NULL);
    Trinary supported = Encodings.isSupported(encoding);
    if (supported.no()) {
      return Results.failure(call);
    }
    Type lengths = KnownStrings.map(string, text -> length(call, text, encoding));
    if (lengths == null) {
      lengths = string.isNonEmptyString().yes() ? Types.POSITIVE_INT : Types.NON_NEGATIVE_INT;
    }
    return Types.union(asRange(lengths), supported.yes() ? Types.NEVER : Results.failure(call));
  }

  private static Type length(Call call, String text, Type encoding) {
    if (call.name().equals("strlen")) {
      return Types.constantInt(PhpStrings.length(text));
    }
    Type byName = KnownStrings.map(encoding, name -> characters(text, Types.constantString(name)));
    return byName != null ? byName : characters(text, encoding);
  }

  private static Type characters(String text, Type encoding) {
    int bytes = PhpStrings.length(text);
    if (Encodings.isSupported(encoding).no()) {
      return Types.NEVER;
    }
    if ("8bit".equalsIgnoreCase(encoding.stringValue())) {
      return Types.constantInt(bytes);
    }
    return Encodings.readsAsUnicode(text, encoding)
        ? Types.constantInt(text.codePointCount(0, text.length()))
        : Types.intRange(Math.min(bytes, 1), bytes);
  }

  private static Type asRange(Type lengths) {
    long min = Long.MAX_VALUE;
    long max = 0;
    for (Type length : lengths.unionMembers()) {
      min = Math.min(min, length.intMin());
      max = Math.max(max, length.intMax());
    }
    return max - min == lengths.unionMembers().size() - 1 ? Types.intRange(min, max) : lengths;
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    return branch == Branch.COMPLETED
        ? SpecifiedTypes.NONE
        : byLength(call, branch.truthy() ? Types.POSITIVE_INT : Types.constantInt(0));
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    return byLength(call, comparison.resultType());
  }

  private static SpecifiedTypes byLength(Call call, Type length) {
    if (length.isNever()) {
      return StringArguments.narrow(call, 0, Types.NEVER);
    }
    if (length.equals(Types.constantInt(0))) {
      return StringArguments.narrow(call, 0, Types.constantString(""));
    }
    return StringArguments.narrow(
        call,
        0,
        new RefinedString()
            .nonEmpty(Bounds.isAtLeast(length, 1))
            .nonFalsy(Bounds.isAtLeast(length, 2))
            .build());
  }
}
