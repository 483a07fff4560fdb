package dev.howdah.internal.knowledge.support;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads scalar arguments and builds results, for the extensions of every scalar family. */
public final class ScalarCalls {
  /** Combinations of constant arguments that are computed one by one. */
  public static final int FOLD_LIMIT = 128;

  private ScalarCalls() {}

  /** The type of an argument; mixed when it is left out or unpacked. */
  public static Type argument(Call call, int index) {
    return argument(call, index, Types.MIXED);
  }

  /** The type of an argument, with {@code fallback} as the parameter's default. */
  public static Type argument(Call call, int index, Type fallback) {
    Type given = Operand.typeOf(call, index);
    return given != null ? given : call.hasUnpackedArgument() ? Types.MIXED : fallback;
  }

  /** The argument as a string parameter receives it: a scalar is converted. */
  public static Type stringArgument(Call call, int index) {
    Type given = argument(call, index);
    return given.isScalar().or(given.isNull()).yes() || !given.getConstantScalarTypes().isEmpty()
        ? given.toStringType()
        : given;
  }

  public static int phpVersion(Call call) {
    return call.scope().getReflectionProvider().phpVersion();
  }

  /** The result for an invalid argument: PHP 8 throws where PHP 7 returned false. */
  public static Type failure(Call call) {
    return phpVersion(call) >= 80000 ? Types.NEVER : Types.FALSE;
  }

  public static Type declaredResult(Call call) {
    return call.signature().returnType();
  }

  public static Type text(Call call, String value) {
    return Types.constantString(value, call.scope().getReflectionProvider());
  }

  /**
   * The union of the results for each constant string; null if there is none or a result is null.
   */
  public static @Nullable Type eachString(
      Type strings, java.util.function.Function<String, @Nullable Type> result) {
    List<Type> results = new ArrayList<>();
    for (String value : strings.getConstantStrings()) {
      Type type = result.apply(value);
      if (type == null) {
        return null;
      }
      results.add(type);
    }
    return results.isEmpty() ? null : Types.union(results);
  }

  /** Whether the test passes for all, some or none of the values; maybe when they are unknown. */
  public static Trinary testStrings(Type strings, Predicate<String> test) {
    Trinary answer = null;
    for (String value : strings.getConstantStrings()) {
      Trinary passes = Trinary.of(test.test(value));
      answer = answer == null ? passes : answer.agree(passes);
    }
    return answer == null ? Trinary.MAYBE : answer;
  }

  /** Whether the bits are set in a flags argument, even where other bits of it are unknown. */
  public static Trinary hasFlag(Call call, int index, long flag) {
    Arg arg = call.argument(index);
    if (arg == null || arg.unpack()) {
      return call.hasUnpackedArgument() ? Trinary.MAYBE : Trinary.NO;
    }
    Trinary byType = hasFlag(argument(call, index), flag);
    return byType.maybe() && setsFlag(call, arg.value(), flag) ? Trinary.YES : byType;
  }

  private static boolean setsFlag(Call call, Expr flags, long flag) {
    return (flags instanceof BinaryOp op && op.operator() == InfixOperator.BITWISE_OR)
        ? setsFlag(call, op.right(), flag) || setsFlag(call, op.left(), flag)
        : hasFlag(call.scope().getType(flags), flag).yes();
  }

  public static Trinary hasFlag(Type flags, long flag) {
    Trinary answer = null;
    for (Type member : flags.unionMembers()) {
      Long value = member.intValue();
      Trinary set =
          value != null
              ? Trinary.of((value & flag) == flag)
              : member.isInteger().and(Trinary.MAYBE);
      answer = answer == null ? set : answer.agree(set);
    }
    return answer == null ? Trinary.MAYBE : answer;
  }

  public static boolean isAtLeast(Type type, long min) {
    return Types.intRange(min, Long.MAX_VALUE).isSuperTypeOf(type).yes();
  }

  public static boolean isNegative(Type type) {
    return Types.intRange(Long.MIN_VALUE, -1).isSuperTypeOf(type).yes();
  }

  /** The words of a table that is written as text. */
  public static Set<String> words(String table) {
    Set<String> words = new HashSet<>();
    for (java.util.StringTokenizer tokens = new java.util.StringTokenizer(table);
        tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return Set.copyOf(words);
  }

  /** Whether the type consists of constant strings, each of which passes the test. */
  public static boolean allConstantStrings(Type texts, Predicate<String> test) {
    List<String> known = texts.getConstantStrings();
    return !known.isEmpty() && known.stream().allMatch(test);
  }
}
