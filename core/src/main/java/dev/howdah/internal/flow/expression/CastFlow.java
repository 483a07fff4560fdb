package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.CastKind;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Casts. */
public final class CastFlow {
  private CastFlow() {}

  public static Outcome evaluate(Flow flow, Cast cast, State before) {
    Outcome operand = flow.evaluate(cast.operand(), before);
    if (cast.castKind() == CastKind.STRING) {
      logToString(flow, cast, operand.type());
      Throws.ofToString(flow, operand);
    }
    Binding value = operand.value().map(type -> convert(flow, cast.castKind(), type));
    return flow.outcome(cast, value, before, operand.after()).orRemembered();
  }

  private static Type convert(Flow flow, CastKind kind, Type type) {
    return switch (kind) {
      case INT -> type.toInteger();
      case FLOAT -> type.toFloat();
      case STRING -> type.toStringType();
      case BOOL -> type.toBoolean();
      case ARRAY -> type.toArray();
      case OBJECT -> toObject(flow, type);
      case UNSET, VOID -> Types.NULL;
    };
  }

  private static void logToString(Flow flow, Cast cast, Type operand) {
    MethodReflection method =
        operand.isObject().no() || operand.isMixed()
            ? null
            : flow.reflection().findMethod(operand, "__toString", null);
    if (method != null && !method.hasSideEffects().no()) {
      flow.effects()
          .add(
              new Effects.Impurity(
                  cast,
                  "methodCall",
                  () ->
                      "call to method " + method.declaringClass().displayName() + "::__toString()",
                  method.signature().isPure().no()));
    }
  }

  private static Type toObject(Flow flow, Type type) {
    Type plain = flow.reflection().objectType("stdClass");
    List<Type> objects = new ArrayList<>();
    for (Type member : type.unionMembers()) {
      List<ArrayShape> shapes = member.getConstantArrays();
      if (shapes.size() == 1) {
        objects.add(Types.intersect(Types.objectShape(shapes.get(0)), plain));
      } else {
        objects.add(member.isObject().yes() ? member : plain);
      }
    }
    return Types.union(objects);
  }
}
