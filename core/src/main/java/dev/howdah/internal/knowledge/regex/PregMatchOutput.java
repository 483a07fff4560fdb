package dev.howdah.internal.knowledge.regex;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.NamedFunctions;
import dev.howdah.internal.knowledge.Operand;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Parameter;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** What {@code $matches} holds after a call, and in the branches that test its result. */
final class PregMatchOutput extends NamedFunctions
    implements ParameterOutTypeExtension, TypeSpecifyingExtension, ComparisonAwareExtension {
  private static final int MATCHES = 2;
  private static final int FLAGS = 3;

  PregMatchOutput() {
    super("preg_match", "preg_match_all");
  }

  private static boolean matchesAll(Call call) {
    return call.name().equals("preg_match_all");
  }

  @Override
  public @Nullable Type outType(Call call, Parameter parameter) {
    return MatchShapes.of(
        call, FLAGS, shapes -> matchesAll(call) ? shapes.repeated() : shapes.single(false));
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand matches = Operand.of(call, MATCHES);
    if (matches == null || branch == Branch.COMPLETED || matchesAll(call)) {
      return SpecifiedTypes.NONE;
    }
    Type type =
        branch.truthy()
            ? MatchShapes.of(call, FLAGS, shapes -> shapes.single(true))
            : MatchShapes.of(call, FLAGS, shapes -> Types.EMPTY_ARRAY);
    return type == null ? SpecifiedTypes.NONE : SpecifiedTypes.NONE.becomes(matches.expr(), type);
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    Trinary matched = comparison.resultType().toBoolean().isTrue();
    return matched.maybe() || comparison.resultType().isNever()
        ? SpecifiedTypes.NONE
        : specifyTypes(call, Branch.of(matched.yes()));
  }
}
