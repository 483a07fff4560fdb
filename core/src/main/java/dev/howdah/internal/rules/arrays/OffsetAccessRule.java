package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.php.ExprPrinter;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.Name;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value whose offset is used has offsets, and has that one when it is read. */
final class OffsetAccessRule extends NodeRule<ArrayDimFetch> {
  private final Strictness strictness;
  private final OffsetExistence existence;
  private final boolean reportsMaybes;

  OffsetAccessRule(RuleContext context, OffsetExistence existence) {
    super(
        ArrayDimFetch.class,
        3,
        "offsetAccess.nonOffsetAccessible",
        "offsetAccess.notFound",
        "class.notFound");
    this.existence = existence;
    strictness = context.strictness();
    reportsMaybes = context.flag("reportMaybes");
  }

  @Override
  public List<RuleError> processNode(ArrayDimFetch fetch, Scope scope) {
    Expr dim = fetch.dim();
    Type offset = dim == null ? null : scope.getType(dim);
    boolean quiet = scope.isUndefinedExpressionAllowed(fetch);
    Strictness.Subject subject =
        Receivers.subject(
            strictness, scope, fetch.array(), quiet, part -> part.isOffsetAccessible().yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(
          subject,
          fetch.array(),
          () ->
              "Access to "
                  + (offset == null ? "an offset" : "offset " + offset.describe(Verbosity.VALUE))
                  + " on");
    }
    Type type = subject.type();
    Trinary accessible = type.isOffsetAccessible();
    if (accessible.yes() && (offset == null || quiet || scope.isInExpressionAssign(fetch))) {
      return List.of();
    }
    List<RuleError> errors = List.of();
    if (accessible.yes() && offset != null) {
      errors = existence.check(scope.getType(fetch.array()), offset, fetch, scope);
    } else if ((accessible.no() || reportsMaybes) && !(quiet && type.isOffsetAccessLegal().yes())) {
      errors =
          List.of(
              RuleError.of(
                  "offsetAccess.nonOffsetAccessible",
                  "Cannot access "
                      + describe(offset)
                      + " on "
                      + type.describe(offset == null ? Verbosity.TYPE_ONLY : Verbosity.VALUE)
                      + "."));
    }
    return errors.isEmpty() || scope.hasExpressionType(fetch).yes() || readsOwnKey(fetch, type)
        ? List.of()
        : errors;
  }

  private static String describe(@Nullable Type offset) {
    return offset == null ? "an offset" : "offset " + OffsetExistence.describe(offset);
  }

  /** Such as {@code $a[array_key_last($a)]} on an array that is not empty. */
  private static boolean readsOwnKey(ArrayDimFetch fetch, Type container) {
    if (!container.isArray().yes() || !container.isIterableAtLeastOnce().yes()) {
      return false;
    }
    Expr dim = fetch.dim();
    if (dim instanceof BinaryOp last
        && last.operator() == InfixOperator.MINUS
        && last.right() instanceof IntLiteral one
        && one.value() == 1) {
      return container.isList().yes()
          && isCallOn(last.left(), Set.of("count", "sizeof"), fetch.array());
    }
    return isCallOn(dim, Set.of("array_key_first", "array_key_last", "array_rand"), fetch.array());
  }

  private static boolean isCallOn(@Nullable Expr expr, Set<String> functions, Expr array) {
    return expr instanceof FuncCall call
        && call.args().size() == 1
        && call.callee() instanceof Name name
        && functions.contains(Ascii.toLower(Syntax.lastResort(name)))
        && ExprPrinter.print(call.args().get(0).value()).equals(ExprPrinter.print(array));
  }
}
