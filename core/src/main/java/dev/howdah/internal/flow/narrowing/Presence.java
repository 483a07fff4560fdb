package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** Whether what stands in {@code isset}, {@code empty} or before {@code ??} is there. */
public final class Presence {
  private Presence() {}

  /** Whether it is there and not null. */
  public static Trinary isSet(Flow flow, Outcome subject) {
    Trinary exists = exists(flow, subject);
    return exists.yes() ? subject.type().isNull().negate() : exists;
  }

  /** Whether it is there, whatever its value. */
  public static Trinary exists(Flow flow, Outcome subject) {
    Expr expr = subject.expr();
    State state = subject.after();
    if (expr instanceof Variable variable) {
      String name = variable.name();
      return name == null || name.equals("_SESSION")
          ? Trinary.MAYBE
          : state.isDefined(state.keys().variable(name));
    }
    if (expr instanceof ArrayDimFetch fetch && fetch.dim() != null) {
      Outcome container = subject.part(fetch.array());
      Type type = container.type();
      Trinary has =
          type.isOffsetAccessible().yes()
              ? type.hasOffsetValueType(subject.part(fetch.dim()).type())
              : Trinary.MAYBE;
      return has.and(exists(flow, container));
    }
    if (expr instanceof PropertyFetch fetch) {
      Outcome receiver = subject.part(fetch.receiver());
      Trinary hasReceiver =
          exists(flow, receiver).and(receiver.type().isNull().no() ? Trinary.YES : Trinary.MAYBE);
      return hasReceiver.and(isInitialized(Properties.of(flow, subject), subject));
    }
    return expr instanceof StaticPropertyFetch
        ? isInitialized(Properties.of(flow, subject), subject)
        : Trinary.YES;
  }

  private static Trinary isInitialized(@Nullable PropertyReflection property, Outcome fetch) {
    if (property == null || !property.isNative()) {
      return Trinary.MAYBE;
    }
    boolean mayBeUnset =
        property.hasNativeType()
            && !property.isVirtual()
            && fetch.after().remembered(fetch.expr()) == null;
    return mayBeUnset ? Trinary.MAYBE : Trinary.YES;
  }
}
