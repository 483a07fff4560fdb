package dev.howdah.internal.knowledge.support;

import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** The results that extensions of every family give. */
public final class Results {
  private Results() {}

  /** What the call gives by its signature alone. */
  public static Type declared(Call call) {
    return call.signature().returnType();
  }

  /** The result for an invalid argument: PHP 8 throws where PHP 7 returned false. */
  public static Type failure(Call call) {
    return failure(call, Types.FALSE);
  }

  /** The result for an invalid argument: PHP 8 throws where PHP 7 returned {@code legacy}. */
  public static Type failure(Call call, Type legacy) {
    return TargetVersion.isPhp8(call) ? Types.NEVER : legacy;
  }

  /** The one type or the other, and both when the condition is open. */
  public static Type either(Trinary condition, Type ifTrue, Type ifFalse) {
    if (condition.maybe()) {
      return Types.union(ifTrue, ifFalse);
    }
    return condition.yes() ? ifTrue : ifFalse;
  }

  /** A constant string, which may name a class or a function of the project. */
  public static Type text(Call call, String value) {
    return Types.constantString(value, call.scope().getReflectionProvider());
  }

  public static Type object(Call call, String className) {
    return call.scope().getReflectionProvider().objectType(className);
  }
}
