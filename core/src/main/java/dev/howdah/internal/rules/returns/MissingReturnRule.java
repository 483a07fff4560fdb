package dev.howdah.internal.rules.returns;

import dev.howdah.event.ExecutionEnd;
import dev.howdah.event.FunctionBody;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** No path reaches the end of a function that has to return a value, or must not return at all. */
final class MissingReturnRule extends NodeRule<FunctionBody> {
  private final boolean trustsPhpDoc;
  private final boolean checksExplicitMixed;

  MissingReturnRule(RuleContext context) {
    super(FunctionBody.class, 0, "return.missing", "return.never");
    trustsPhpDoc = context.flag("checkPhpDocMissingReturn");
    checksExplicitMixed = context.flag("checkExplicitMixedMissingReturn");
  }

  @Override
  public List<RuleError> processNode(FunctionBody body, Scope scope) {
    FunctionLike function = body.declaration().function();
    Type wanted = body.isAlwaysTerminating() ? null : neededResult(function, scope);
    if (wanted == null) {
      return List.of();
    }
    List<RuleError> errors = new ArrayList<>();
    for (ExecutionEnd end : body.ends()) {
      if (!end.isTerminating()) {
        RuleErrorBuilder error =
            wanted.isExplicitNever()
                ? RuleErrorBuilder.message(
                        CurrentFunction.sentenceSubject(scope)
                            + " should always throw an exception or terminate script execution but doesn't do that.")
                    .identifier("return.never")
                : RuleErrorBuilder.message(
                        CurrentFunction.sentenceSubject(scope)
                            + " should return "
                            + wanted.describe(Verbosity.TYPE_ONLY)
                            + " but return statement is missing.")
                    .identifier("return.missing");
        errors.add(
            (function.returnType() != null && !function.isGenerator()
                    ? error.nonIgnorable()
                    : error)
                .at(end.node())
                .build());
      }
    }
    return errors;
  }

  /** Null when the function may end without a {@code return}. */
  private @Nullable Type neededResult(FunctionLike function, Scope scope) {
    Type declared = CurrentFunction.returnType(scope);
    boolean isNative = function.returnType() != null || function instanceof PropertyHook;
    if (declared == null
        || (!trustsPhpDoc
            && (function.isGenerator() || (!isNative && Types.containsNull(declared))))
        || (!isNative && function instanceof Expr)) {
      return null;
    }
    Type wanted =
        function.isGenerator() ? declared.getTemplateType("Generator", "TReturn") : declared;
    if (wanted.isMixed()) {
      boolean needed =
          wanted.asTemplate() != null
              || function.returnType() != null
              || (checksExplicitMixed && wanted.isExplicitMixed());
      return needed && !function.isGenerator() ? wanted : null;
    }
    return wanted.isSuperTypeOf(Types.VOID).yes() ? null : wanted;
  }
}
