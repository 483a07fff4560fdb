package dev.howdah.internal.rules.functions;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Identifier;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;
import java.util.function.UnaryOperator;

/** A function that converts the items of an array gets items that can be converted. */
final class CastableItemsRule extends BuiltinCallRule {
  private static final Type SORT_REGULAR = Types.constantInt(0);
  private static final Type SORT_NUMERIC = Types.constantInt(1);
  private static final Type SORT_STRING = Types.constantInt(2);

  /**
   * {@code SORT_STRING}, {@code SORT_LOCALE_STRING} and {@code SORT_NATURAL}, and with {@code
   * SORT_FLAG_CASE}.
   */
  private static final Type SORTS_AS_TEXT =
      Types.union(SORT_STRING, Types.intRange(5, 6), Types.constantInt(10), Types.intRange(13, 14));

  private static final String CASTABLE = "an array of values castable to ";

  private final Strictness strictness;
  private final boolean checksNumbers;

  CastableItemsRule(RuleContext context) {
    super(
        RuleMetadata.level(5, "argument.type"),
        "implode",
        "join",
        "array_intersect",
        "array_intersect_assoc",
        "array_diff",
        "array_diff_assoc",
        "array_combine",
        "natsort",
        "natcasesort",
        "array_count_values",
        "array_fill_keys",
        "array_unique",
        "sort",
        "rsort",
        "asort",
        "arsort",
        "array_sum",
        "array_product");
    strictness = context.strictness();
    checksNumbers = context.flag("featureToggles.checkParameterCastableToNumberFunctions");
  }

  @Override
  List<RuleError> check(Call call, Scope scope) {
    return switch (call.name()) {
      case "implode", "join" ->
          checkItems(call, call.argumentCount() - 1, Type::toStringType, "array<string>", scope);
      case "array_intersect", "array_intersect_assoc", "array_diff", "array_diff_assoc" ->
          checkAll(call, scope);
      case "array_unique" -> checkSorted(call, call.argumentType(1, SORT_STRING), scope);
      case "sort", "rsort", "asort", "arsort" ->
          checkSorted(call, call.argumentType(1, SORT_REGULAR), scope);
      case "array_sum", "array_product" ->
          checksNumbers
              ? checkItems(call, 0, Type::toNumber, CASTABLE + "number", scope)
              : List.of();
      default -> checkItems(call, 0, Type::toStringType, CASTABLE + "string", scope);
    };
  }

  private List<RuleError> checkAll(Call call, Scope scope) {
    List<RuleError> errors = List.of();
    for (int i = 0; i < call.argumentCount(); i++) {
      errors =
          Lists.concat(errors, checkItems(call, i, Type::toStringType, CASTABLE + "string", scope));
    }
    return errors;
  }

  private List<RuleError> checkSorted(Call call, Type flags, Scope scope) {
    boolean asText = !SORTS_AS_TEXT.isSuperTypeOf(flags).no();
    boolean asNumber = !SORT_NUMERIC.isSuperTypeOf(flags).no();
    if (asText && asNumber) {
      return checkItems(
          call,
          0,
          item -> item.toStringType().isError() ? Types.ERROR : item.toFloat(),
          CASTABLE + "string and float",
          scope);
    }
    if (asText) {
      return checkItems(call, 0, Type::toStringType, CASTABLE + "string", scope);
    }
    return asNumber ? checkItems(call, 0, Type::toFloat, CASTABLE + "float", scope) : List.of();
  }

  private List<RuleError> checkItems(
      Call call, int index, UnaryOperator<Type> conversion, String wanted, Scope scope) {
    Arg arg = call.argument(index);
    if (arg == null || arg.unpack()) {
      return List.of();
    }
    Type type =
        strictness
            .subject(
                scope,
                arg.value(),
                part ->
                    part.isArray().yes()
                        && !conversion.apply(part.getIterableValueType()).isError())
            .type();
    if (!type.isArray().yes()
        || type.getIterableValueType().isMixed()
        || !conversion.apply(type.getIterableValueType()).isError()) {
      return List.of();
    }
    return Reports.marking(
        arg,
        "argument.type",
        "Parameter "
            + label(call, arg, index)
            + " of function "
            + call.name()
            + " expects "
            + wanted
            + ", "
            + type.describe(Verbosity.TYPE_ONLY)
            + " given.");
  }

  private static String label(Call call, Arg arg, int index) {
    Identifier name = arg.name();
    if (name != null) {
      return "$" + name.name();
    }
    List<Parameter> parameters = call.declaredSignature().parameters();
    boolean joins = call.name().equals("implode") || call.name().equals("join");
    return "#"
        + (index + 1)
        + (joins
            ? " $array"
            : index < parameters.size() ? " $" + parameters.get(index).name() : "");
  }
}
