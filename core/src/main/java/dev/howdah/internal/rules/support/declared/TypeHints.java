package dev.howdah.internal.rules.support.declared;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.php.ast.BuiltinTypeHint;
import dev.howdah.php.ast.ClassTypeHint;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.IntersectionTypeHint;
import dev.howdah.php.ast.NullableTypeHint;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.ast.UnionTypeHint;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Scope;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Questions about native type declarations as they are written. */
public final class TypeHints {
  private TypeHints() {}

  /** The members of a union or nullable type, or else the type alone. */
  public static List<TypeHint> alternatives(TypeHint hint) {
    if (hint instanceof UnionTypeHint union) {
      return union.types();
    }
    return List.of(hint instanceof NullableTypeHint nullable ? nullable.type() : hint);
  }

  public static boolean is(@Nullable TypeHint hint, String keyword) {
    return hint instanceof BuiltinTypeHint builtin && builtin.name().equals(keyword);
  }

  /** Whether the keyword is the type or one of its alternatives. */
  public static boolean lists(TypeHint hint, String keyword) {
    for (TypeHint member : alternatives(hint)) {
      if (is(member, keyword)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it holds an intersection that nothing can satisfy. */
  public static boolean isUnresolvable(@Nullable TypeHint hint, Scope scope) {
    if (!(hint instanceof IntersectionTypeHint) && !(hint instanceof UnionTypeHint)) {
      return false;
    }
    ReflectionProvider reflection = scope.getReflectionProvider();
    for (TypeHint member : alternatives(hint)) {
      if (member instanceof IntersectionTypeHint
          && reflection.phpVersion() >= 80100
          && TypeParts.isUnresolvable(
              reflection.resolveTypeHint(member, scope.getClassReflection()))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isNullLiteral(@Nullable Expr expr) {
    return expr instanceof ConstFetch constant
        && Ascii.equalsLower(constant.name().resolved(), "null");
  }

  /** As it is written, but with class names resolved. */
  public static String print(TypeHint hint) {
    if (hint instanceof NullableTypeHint nullable) {
      return "?" + print(nullable.type());
    }
    if (hint instanceof UnionTypeHint union) {
      return join(union.types(), "|");
    }
    if (hint instanceof IntersectionTypeHint intersection) {
      return join(intersection.types(), "&");
    }
    return hint instanceof ClassTypeHint named
        ? named.name().resolved()
        : ((BuiltinTypeHint) hint).name();
  }

  private static String join(List<TypeHint> members, String separator) {
    StringJoiner joined = new StringJoiner(separator);
    members.forEach(member -> joined.add(print(member)));
    return joined.toString();
  }

  /** Reports a keyword that must stand alone but is part of a union or nullable type. */
  public static void checkStandalone(@Nullable TypeHint hint, Complaints complaints) {
    if (!(hint instanceof UnionTypeHint) && !(hint instanceof NullableTypeHint)) {
      return;
    }
    String kind = hint instanceof UnionTypeHint ? "union" : "nullable";
    for (TypeHint member : alternatives(hint)) {
      if (is(member, "mixed") || is(member, "never") || is(member, "void")) {
        String keyword = print(member);
        complaints
            .fatal(
                kind + "Type." + keyword,
                "Type " + keyword + " cannot be part of a " + kind + " type declaration.")
            .at(hint);
        return;
      }
    }
  }

  /** What {@link #checkStandalone} can report. */
  public static List<String> standaloneIdentifiers() {
    return List.of(
        "unionType.mixed",
        "unionType.never",
        "unionType.void",
        "nullableType.mixed",
        "nullableType.never",
        "nullableType.void");
  }
}
