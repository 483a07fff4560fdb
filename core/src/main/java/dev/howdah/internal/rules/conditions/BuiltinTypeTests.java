package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.common.ExistenceChecks;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The built-in functions whose narrowing is not all that they test. */
final class BuiltinTypeTests {
  private BuiltinTypeTests() {}

  /** Null when the narrowing of the call decides it. */
  static @Nullable Trinary outcome(Call call, Function<Expr, Type> types) {
    if (ExistenceChecks.ALL.contains(call.name())) {
      return Trinary.MAYBE;
    }
    return switch (call.name()) {
      case "defined", "define", "count", "sizeof", "array_search" -> Trinary.MAYBE;
      case "assert" -> Certainty.truth(argument(call, 0, types));
      case "array_key_exists", "key_exists" ->
          argument(call, 0, types).getConstantScalarTypes().size() == 1 ? null : Trinary.MAYBE;
      case "is_a", "is_subclass_of" ->
          namesUnknownClass(argument(call, 0, types), call) ? Trinary.MAYBE : null;
      case "is_callable" -> hasUnsettledSubject(call) ? Trinary.MAYBE : null;
      case "in_array" ->
          hasUnsettledSubject(call)
              ? Trinary.MAYBE
              : inArray(
                  argument(call, 0, types),
                  argument(call, 1, types),
                  argument(call, 2, types).isTrue().yes());
      case "method_exists" ->
          methodExists(
              argument(call, 0, types),
              argument(call, 1, types).stringValue(),
              call.scope().getReflectionProvider());
      default -> null;
    };
  }

  /** Asks about the first argument, or about the object of a callable pair. */
  private static boolean hasUnsettledSubject(Call call) {
    Arg first = call.argument(0);
    Expr subject =
        first == null
            ? null
            : first.value() instanceof ArrayLiteral pair && pair.items().size() == 2
                ? pair.items().get(0).value()
                : first.value();
    return subject == null || TypeTests.isUnsettled(subject, call.scope());
  }

  /** An autoloader may yet provide it. */
  private static boolean namesUnknownClass(Type subject, Call call) {
    String name = subject.stringValue();
    return name != null && call.scope().getReflectionProvider().findClass(name) == null;
  }

  private static Type argument(Call call, int index, Function<Expr, Type> types) {
    Arg arg = call.argument(index);
    return arg == null ? Types.MIXED : types.apply(arg.value());
  }

  private static Trinary inArray(Type needle, Type haystack, boolean isStrict) {
    if (!haystack.isArray().yes() || haystack.isNever() || needle.isNever()) {
      return Trinary.MAYBE;
    }
    Type values = haystack.getIterableValueType();
    if (!isStrict && !needle.isEnum().yes() && !values.isEnum().yes()) {
      return Trinary.MAYBE;
    }
    if (haystack.isIterableAtLeastOnce().no() || needle.isSuperTypeOf(values).no()) {
      return Trinary.NO;
    }
    List<Type> sought = needle.getFiniteTypes();
    List<ArrayShape> shapes =
        haystack.isConstantArray().yes() ? haystack.getConstantArrays() : List.of();
    if (shapes.isEmpty()) {
      return sought.size() == 1
              && haystack.isIterableAtLeastOnce().yes()
              && sought.equals(values.getFiniteTypes())
          ? Trinary.YES
          : Trinary.MAYBE;
    }
    return sought.size() == 1
            && shapes.stream().allMatch(shape -> surelyHolds(shape, sought.get(0)))
        ? Trinary.YES
        : Trinary.MAYBE;
  }

  private static boolean surelyHolds(ArrayShape shape, Type value) {
    for (int i = 0; i < shape.size(); i++) {
      if (!shape.isOptional(i) && value.isSuperTypeOf(shape.value(i)).yes()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Trinary methodExists(
      Type subject, @Nullable String method, ReflectionProvider reflection) {
    String className = subject.stringValue();
    if (className != null && reflection.findClass(className) == null) {
      return Trinary.NO;
    }
    if (method == null) {
      return Trinary.MAYBE;
    }
    Type object = subject.isString().yes() ? subject.getClassStringObjectType() : subject;
    Trinary has = object.getObjectClassNames().isEmpty() ? Trinary.MAYBE : object.hasMethod(method);
    return has.maybe() ? null : has;
  }
}
