package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.php.ast.IncDec;
import dev.howdah.types.Operators;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** That a value is of a type, or is not. */
record Constraint(Type type, boolean positive) {
  Type applyTo(Type value) {
    return positive ? Types.intersect(value, type) : Types.remove(value, type);
  }

  /** Whether the values that meet it are truthy. */
  Trinary truth() {
    return positive ? type.toBoolean().isTrue() : Trinary.MAYBE;
  }

  Narrowing on(Flow flow, Outcome subject) {
    if (subject.expr() instanceof IncDec step
        && !step.prefix()
        && subject.type().isInteger().yes()) {
      // The comparison saw the old value, and the variable is one step further.
      Type stepped =
          Operators.plus(applyTo(subject.type()), Types.constantInt(step.increment() ? 1 : -1));
      return Narrowings.is(flow, subject.part(step.target()), stepped);
    }
    return Narrowings.test(flow, subject, type, positive);
  }
}
