package dev.howdah.internal.knowledge.regex;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Operators;
import dev.howdah.types.Parameter;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code $matches} holds after a call, and in the branches that test its result. */
final class PregMatchExtension extends NamedFunctions
    implements ParameterOutTypeExtension, TypeSpecifyingExtension, ComparisonAwareExtension {
  private static final int MATCHES = 2;
  private static final int FLAGS = 3;

  PregMatchExtension() {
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
            : Types.EMPTY_ARRAY;
    return type == null ? SpecifiedTypes.NONE : SpecifiedTypes.NONE.becomes(matches.expr(), type);
  }

  /** The results that agree with the branch; they are few enough to try under loose equality. */
  private static Type remaining(Call call, Comparison comparison) {
    boolean equal = comparison.operator() == InfixOperator.EQUAL;
    if (!equal && comparison.operator() != InfixOperator.NOT_EQUAL) {
      return comparison.resultType();
    }
    Type excluded = Types.bool(equal != comparison.holds());
    List<Type> results = comparison.resultType().getFiniteTypes();
    return results.isEmpty()
        ? comparison.resultType()
        : Types.union(
            results.stream()
                .filter(
                    result ->
                        !Operators.equal(result, comparison.otherType(), TargetVersion.of(call))
                            .equals(excluded))
                .toList());
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    Trinary matched = remaining(call, comparison).toBoolean().isTrue();
    return matched.maybe() || comparison.resultType().isNever()
        ? SpecifiedTypes.NONE
        : specifyTypes(call, Branch.of(matched.yes()));
  }
}
