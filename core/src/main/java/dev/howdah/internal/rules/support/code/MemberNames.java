package dev.howdah.internal.rules.support.code;

import dev.howdah.internal.common.Lists;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Types;
import java.util.List;
import java.util.function.BiFunction;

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

  /**
   * Runs the check for each name that it is known to have, in the scope where it has that name, so
   * that what was set together with the name is known too.
   */
  public static List<RuleError> checkEach(
      Node name, Scope scope, BiFunction<String, Scope, List<RuleError>> check) {
    if (name instanceof Identifier identifier) {
      return check.apply(identifier.name(), scope);
    }
    List<String> candidates = of(name, scope);
    List<RuleError> errors = List.of();
    for (String candidate : candidates) {
      Scope where = candidates.size() == 1 ? scope : whereItIs((Expr) name, candidate, scope);
      errors = Lists.concat(errors, check.apply(candidate, where));
    }
    return errors;
  }

  private static Scope whereItIs(Expr name, String value, Scope scope) {
    Exprs exprs = Exprs.at(name);
    return scope.filterByTruthyValue(
        exprs.binary(name, InfixOperator.IDENTICAL, exprs.string(value)));
  }
}
