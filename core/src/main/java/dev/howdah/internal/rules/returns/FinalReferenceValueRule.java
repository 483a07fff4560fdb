package dev.howdah.internal.rules.returns;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.ExecutionEnd;
import dev.howdah.event.FunctionBody;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/**
 * At the end of a function, a by-reference parameter holds what its {@code @param-out} promises.
 */
final class FinalReferenceValueRule extends NodeRule<FunctionBody> {
  private final ReferenceValueCheck values;

  FinalReferenceValueRule(RuleContext context) {
    super(FunctionBody.class, 3, "paramOut.type");
    values = new ReferenceValueCheck(context);
  }

  @Override
  public List<RuleError> processNode(FunctionBody body, Scope scope) {
    List<RuleError> errors = List.of();
    for (Parameter parameter : body.declaration().signature().parameters()) {
      if (parameter.outType() == null || !parameter.isByReference() || parameter.isVariadic()) {
        continue;
      }
      for (ExecutionEnd end : body.ends()) {
        Type value = end.scope().getVariableType(parameter.name());
        if ((!end.isTerminating() || end.node() instanceof ReturnStmt)
            && mayBeOriginal(parameter, value)) {
          List<RuleError> faults = values.check(parameter, value, end.node(), end.scope());
          if (!faults.isEmpty()
              && !EarlierWrites.surelySet(parameter.name(), end.node(), end.scope())) {
            errors = Lists.concat(errors, faults);
          }
        }
      }
    }
    return errors;
  }

  /** A wrong value that the caller cannot have passed was assigned, and is reported there. */
  private static boolean mayBeOriginal(Parameter parameter, Type value) {
    Type wrong = Types.remove(value, requireNonNull(parameter.outType()));
    return parameter.type().isMixed()
        ? wrong.isMixed()
        : parameter.type().isSuperTypeOf(wrong).yes();
  }
}
