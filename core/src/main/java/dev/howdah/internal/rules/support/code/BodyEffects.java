package dev.howdah.internal.rules.support.code;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.ImpurePoint;
import dev.howdah.internal.common.Syntax;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the body of a function does besides giving its result. */
public final class BodyEffects {
  private BodyEffects() {}

  /** Its impure points, without a constructor's writes to its own object. */
  public static List<ImpurePoint> impurePoints(FunctionBody body) {
    if (!isConstructor(body.declaration().reflection())) {
      return body.impurePoints();
    }
    List<ImpurePoint> points = new ArrayList<>(body.impurePoints());
    points.removeIf(
        point ->
            point.identifier().equals("propertyAssign")
                && point.node() instanceof PropertyFetch fetch
                && Syntax.isThis(fetch.receiver()));
    return points;
  }

  /** Whether it has no side effect, throws nothing and asserts nothing. */
  public static boolean isInert(FunctionBody body) {
    return body.throwPoints().isEmpty()
        && body.declaration().signature().assertions().isEmpty()
        && impurePoints(body).isEmpty();
  }

  public static boolean writesArguments(Signature signature) {
    for (Parameter parameter : signature.parameters()) {
      if (parameter.isByReference()) {
        return true;
      }
    }
    return false;
  }

  public static boolean isConstructor(@Nullable Invokable function) {
    return function instanceof MethodReflection method && method.isConstructor();
  }

  /** Whether a subclass could replace the body. */
  public static boolean canBeOverridden(Invokable function) {
    return function instanceof MethodReflection method
        && !method.isPrivate()
        && !method.isFinal()
        && !method.declaringClass().isFinal();
  }
}
