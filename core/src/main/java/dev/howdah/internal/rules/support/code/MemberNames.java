package dev.howdah.internal.rules.support.code;

import dev.howdah.internal.common.Lists;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Types;
import java.util.List;
import java.util.function.Function;

/** Questions about the name after {@code ->} or {@code ::}, which is written out or computed. */
public final class MemberNames {
  private MemberNames() {}

  /** The names that it is known to have. */
  public static List<String> of(Node name, Scope scope) {
    return name instanceof Identifier identifier
        ? List.of(identifier.name())
        : scope.getType((Expr) name).getConstantStrings();
  }

  public static boolean mayBe(Node name, String member, Scope scope) {
    return name instanceof Identifier identifier
        ? identifier.name().equals(member)
        : !scope.getType((Expr) name).isSuperTypeOf(Types.constantString(member)).no();
  }

  /** Runs the check for each name that it is known to have. */
  public static List<RuleError> checkEach(
      Node name, Scope scope, Function<String, List<RuleError>> check) {
    if (name instanceof Identifier identifier) {
      return check.apply(identifier.name());
    }
    List<RuleError> errors = List.of();
    for (String candidate : of(name, scope)) {
      errors = Lists.concat(errors, check.apply(candidate));
    }
    return errors;
  }
}
