package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.flow.ClassNames;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.Name;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The class side of an {@code instanceof}.
 *
 * @param isExact false when the class tested for may be any subclass of {@code type}
 */
public record InstanceTest(Type type, boolean isExact) {
  public static InstanceTest of(
      Flow flow, State state, Instanceof test, Function<Expr, Outcome> outcomes) {
    if (test.classRef() instanceof Name name) {
      return new InstanceTest(ClassNames.instanceType(flow, name, state.frame()), true);
    }
    Type reference = outcomes.apply((Expr) test.classRef()).type();
    List<Type> classes = new ArrayList<>();
    for (Type member : reference.unionMembers()) {
      String className = member.stringValue();
      Type named =
          className != null
              ? flow.reflection().objectType(className)
              : member.getObjectTypeOrClassStringObjectType();
      classes.add(named.isObject().yes() ? named : Types.OBJECT);
    }
    return new InstanceTest(Types.union(classes), reference.stringValue() != null);
  }

  public Type resultFor(Type value) {
    if (value.isNever()) {
      return Types.FALSE;
    }
    Trinary fits = type.isSuperTypeOf(value).answer();
    return fits.yes() && !isExact ? Types.BOOL : Types.bool(fits);
  }

  Narrowing narrow(Flow flow, Outcome subject, boolean truthy) {
    return truthy || isExact ? Narrowings.test(flow, subject, type, truthy) : Narrowing.NONE;
  }
}
