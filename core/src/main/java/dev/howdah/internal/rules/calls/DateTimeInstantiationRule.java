package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * A constant string given to {@code DateTime} or {@code DateTimeImmutable} is one that PHP can
 * read.
 */
final class DateTimeInstantiationRule extends NodeRule<New> {
  DateTimeInstantiationRule() {
    super(New.class, 5, "new.dateTime", "new.dateTimeImmutable");
  }

  @Override
  public List<RuleError> processNode(New node, Scope scope) {
    if (node.args().isEmpty() || !(node.classRef() instanceof Name name)) {
      return List.of();
    }
    boolean mutable = Ascii.equalsLower(name.resolved(), "datetime");
    Call call =
        mutable || Ascii.equalsLower(name.resolved(), "datetimeimmutable")
            ? scope.getCall(node)
            : null;
    if (call == null) {
      return List.of();
    }
    List<RuleError> errors = new ArrayList<>();
    for (String text : call.argumentType(0, Types.STRING).getConstantStrings()) {
      String problem = DateStrings.problem(text);
      if (problem != null) {
        errors.add(
            RuleError.of(
                mutable ? "new.dateTime" : "new.dateTimeImmutable",
                "Instantiating "
                    + (mutable ? "DateTime" : "DateTimeImmutable")
                    + " with "
                    + text
                    + " produces an error: "
                    + problem));
      }
    }
    return errors;
  }
}
