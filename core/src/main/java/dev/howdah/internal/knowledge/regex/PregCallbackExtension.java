package dev.howdah.internal.knowledge.regex;

import dev.howdah.extension.ParameterTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Types the parameter of a closure that {@code preg_replace_callback} is given. Once the closure
 * has been analysed it is checked against the declared callback, like any other callable.
 */
final class PregCallbackExtension extends NamedFunctions implements ParameterTypeExtension {
  private static final int FLAGS = 5;

  PregCallbackExtension() {
    super("preg_replace_callback");
  }

  @Override
  public @Nullable Type parameterType(Call call, Parameter parameter) {
    Type matches =
        parameter.name().equals("callback") && awaitsAnalysis(Operand.of(call, 1))
            ? MatchShapes.of(call, FLAGS, shapes -> shapes.single(true))
            : null;
    return matches == null
        ? null
        : Types.callable(
            Signature.builder()
                .parameters(List.of(Parameter.builder("matches", matches).build()))
                .returnType(Types.STRING)
                .build());
  }

  private static boolean awaitsAnalysis(@Nullable Operand callback) {
    return callback != null
        && callback.expr() instanceof FunctionLike
        && callback.type().asSignature() == null;
  }
}
