package dev.howdah.internal.knowledge.runtime;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code version_compare}, worked out for constants; its operator may be invalid. */
final class VersionCompareExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  /** Suffixes from the oldest to the newest; a number ranks as {@code #}. */
  private static final List<String> STAGES = List.of("dev", "a", "b", "rc", "#", "p");

  VersionCompareExtension() {
    super("version_compare");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type operator = CallArguments.type(call, 2, Types.NULL);
    Type orders =
        KnownStrings.map(
            CallArguments.type(call, 0),
            left ->
                KnownStrings.map(
                    CallArguments.type(call, 1),
                    right ->
                        isRegular(left) && isRegular(right)
                            ? Types.constantInt(compare(parts(left), parts(right)))
                            : null));
    if (operator.isNull().yes()) {
      return orders != null
          ? orders
          : Types.union(Types.constantInt(-1), Types.constantInt(0), Types.constantInt(1));
    }
    Type folded =
        orders == null
            ? null
            : KnownStrings.map(
                operator,
                symbol -> {
                  Type accepted = acceptedOrders(symbol);
                  return accepted == null
                      ? null
                      : Types.bool(accepted.isSuperTypeOf(orders).answer());
                });
    return folded != null
        ? folded
        : !TargetVersion.isPhp8(call) && !isValid(operator)
            ? Types.addNull(Types.BOOL)
            : Types.BOOL;
  }

  @Override
  public Type throwType(Call call) {
    return !TargetVersion.isPhp8(call) || isValid(CallArguments.type(call, 2, Types.NULL))
        ? Types.VOID
        : Results.object(call, "ValueError");
  }

  private static boolean isValid(Type operator) {
    return operator.isNull().yes()
        || KnownStrings.test(operator, symbol -> acceptedOrders(symbol) != null).yes();
  }

  private static @Nullable Type acceptedOrders(String operator) {
    return switch (operator) {
      case "<", "lt" -> Types.constantInt(-1);
      case "<=", "le" -> Types.intRange(-1, 0);
      case ">", "gt" -> Types.constantInt(1);
      case ">=", "ge" -> Types.intRange(0, 1);
      case "==", "=", "eq" -> Types.constantInt(0);
      case "!=", "<>", "ne" -> Types.union(Types.constantInt(-1), Types.constantInt(1));
      default -> null;
    };
  }

  /** PHP ranks stray punctuation at either end, and other alphabets, in ways of its own. */
  private static boolean isRegular(String version) {
    return version.isEmpty()
        || (version.chars().allMatch(c -> c < 0x80)
            && Character.isLetterOrDigit(version.charAt(0))
            && Character.isLetterOrDigit(version.charAt(version.length() - 1)));
  }

  /** The runs of digits and of letters. */
  private static List<String> parts(String version) {
    List<String> parts = new ArrayList<>();
    for (int from = 0, to; from < version.length(); from = Math.max(to, from + 1)) {
      boolean digits = Character.isDigit(version.charAt(from));
      to = from;
      while (to < version.length()
          && (digits
              ? Character.isDigit(version.charAt(to))
              : Character.isLetter(version.charAt(to)))) {
        to++;
      }
      if (to > from) {
        parts.add(version.substring(from, to));
      }
    }
    return parts;
  }

  private static int compare(List<String> left, List<String> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return Integer.signum(left.size() - right.size());
    }
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      String a = left.get(i);
      String b = right.get(i);
      int order =
          isNumber(a) && isNumber(b)
              ? new BigInteger(a).compareTo(new BigInteger(b))
              : Integer.compare(rank(a), rank(b));
      if (order != 0) {
        return order;
      }
    }
    if (left.size() == right.size()) {
      return 0;
    }
    return left.size() > right.size()
        ? suffixOrder(left.get(right.size()))
        : -suffixOrder(right.get(left.size()));
  }

  private static int suffixOrder(String part) {
    return rank(part) >= STAGES.indexOf("#") ? 1 : -1;
  }

  private static boolean isNumber(String part) {
    return Character.isDigit(part.charAt(0));
  }

  private static int rank(String part) {
    String name = isNumber(part) ? "#" : part.startsWith("RC") ? "rc" : part;
    int rank = STAGES.size() - 1;
    while (rank >= 0 && !name.startsWith(STAGES.get(rank))) {
      rank--;
    }
    return rank;
  }
}
