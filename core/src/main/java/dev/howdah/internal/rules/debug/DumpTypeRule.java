package dev.howdah.internal.rules.debug;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reports the type of each argument of {@code PHPStan\dumpType} and its relatives. */
final class DumpTypeRule extends NodeRule<FuncCall> {
  DumpTypeRule() {
    super(
        FuncCall.class, 0, "phpstan.dumpType", "phpstan.dumpNativeType", "phpstan.dumpPhpDocType");
  }

  @Override
  public List<RuleError> processNode(FuncCall call, Scope scope) {
    return switch (DebugRules.calledName(call, scope)) {
      case "dumptype" -> dump(call, "phpstan.dumpType", scope::getType);
      case "dumpnativetype" -> dump(call, "phpstan.dumpNativeType", scope::getNativeType);
      case "dumpphpdoctype" -> dump(call, "phpstan.dumpPhpDocType", scope::getType);
      default -> List.of();
    };
  }

  private static List<RuleError> dump(
      FuncCall call, String identifier, Function<Expr, Type> typeOf) {
    List<RuleError> errors = new ArrayList<>();
    for (Arg arg : call.args()) {
      errors.add(
          RuleErrorBuilder.message(
                  "Dumped type: " + typeOf.apply(arg.value()).describe(Verbosity.PRECISE))
              .identifier(identifier)
              .range(arg)
              .nonIgnorable()
              .build());
    }
    return errors;
  }
}
