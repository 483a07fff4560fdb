package dev.howdah.types.internal;

import static dev.howdah.types.Types.CALLABLE;
import static dev.howdah.types.Types.OBJECT;
import static dev.howdah.types.Types.union;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.PhpStrings;
import dev.howdah.types.Precision;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;

/** Orders and prints the members of unions and intersections. */
final class MemberOrder {
  private static final int PRINTED_MEMBERS = 1024;

  private MemberOrder() {}

  /**
   * A binary insertion sort, since the order is not transitive across kinds and the JDK's sort may
   * reject that.
   */
  static <T extends Type> List<T> sorted(List<T> types) {
    List<T> sorted = new ArrayList<>(types.size());
    for (T type : types) {
      int low = 0;
      int high = sorted.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (compare(type, sorted.get(middle)) < 0) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      sorted.add(low, type);
    }
    return sorted;
  }

  private static int rank(Type type) {
    if (type instanceof NullType) {
      return 4;
    }
    if (type instanceof Accessory) {
      return 3;
    }
    return type instanceof ScalarType scalar && scalar.isUnit()
        ? (type instanceof BoolType ? 2 : 0)
        : 1;
  }

  private static int compare(Type a, Type b) {
    if (rank(a) != rank(b)) {
      return rank(a) - rank(b);
    }
    if (rank(a) == 0) {
      return compareConstants(a, b);
    }
    if (a instanceof IntType && b instanceof IntType) {
      return Long.compare(a.intMin(), b.intMin());
    }
    if (a instanceof ShapeType x && b instanceof ShapeType y && (x.size() == 0 || y.size() == 0)) {
      return x.size() - y.size();
    }
    boolean byValue =
        a instanceof Accessory
            || (a instanceof ShapeType && b instanceof ShapeType)
            || (a.asSignature() != null && b.asSignature() != null);
    Style style =
        byValue
            ? Style.VALUE
            : a.isString().and(b.isString()).yes() ? Style.PRECISE : Style.TYPE_ONLY;
    return compareText(style.print(a), style.print(b));
  }

  private static int compareConstants(Type a, Type b) {
    String x = a.stringValue();
    String y = b.stringValue();
    if (x != null || y != null) {
      return x == null ? -1 : y == null ? 1 : compareText(x, y);
    }
    if (a instanceof IntType && b instanceof IntType) {
      return Long.compare(a.intMin(), b.intMin());
    }
    int order =
        Double.compare(
            requireNonNull(a.toFloat().floatValue()) + 0.0,
            requireNonNull(b.toFloat().floatValue()) + 0.0);
    return order != 0 ? order : a instanceof IntType ? -1 : 1;
  }

  private static int compareText(String a, String b) {
    int order = PhpStrings.compare(PhpStrings.toLowerCase(a), PhpStrings.toLowerCase(b));
    return order != 0 ? order : PhpStrings.compare(a, b);
  }

  static String printUnion(UnionType type, Style style) {
    Type shown =
        style != Style.TYPE_ONLY
            ? type
            : union(Identity.map(type.unionMembers(), MemberOrder::withoutValue));
    List<Type> members = shown instanceof UnionType ? sorted(shown.unionMembers()) : List.of(shown);
    Collection<String> names = style == Style.PRECISE ? new ArrayList<>() : new LinkedHashSet<>();
    for (int i = 0; i < members.size() && i < PRINTED_MEMBERS; i++) {
      String name = style.print(members.get(i));
      names.add(
          needsParentheses(members.get(i), style, i == members.size() - 1)
              ? "(" + name + ")"
              : name);
    }
    String text = String.join("|", names) + (members.size() > PRINTED_MEMBERS ? "|…" : "");
    return type.isBenevolent() && style != Style.DOC ? "(" + text + ")" : text;
  }

  private static Type withoutValue(Type member) {
    boolean constant =
        member instanceof ShapeType
            || (((BaseType) member).isUnit() && !(member instanceof BoolType));
    return constant ? member.generalize(Precision.LESS_SPECIFIC) : member;
  }

  private static boolean needsParentheses(Type member, Style style, boolean last) {
    if (style != Style.DOC && member instanceof TemplateType template) {
      return template.isUnion() || (!last && style != Style.PRECISE && !template.isUnbounded());
    }
    return (style != Style.DOC && member.asSignature() != null)
        || printsAsIntersection(member, style);
  }

  /** A refined array counts as one as soon as an {@code &} stands anywhere within it. */
  static boolean printsAsIntersection(Type type, Style style) {
    boolean refined =
        type instanceof IntersectionType
            || (type instanceof ArrayType array && array.flags() != 0 && style != Style.DOC)
            || (type instanceof StringType text && !text.refinementNames(style).isEmpty());
    return refined && style.print(type).indexOf('&') >= 0;
  }

  static String printIntersection(List<Type> members, Style style) {
    List<String> names = new ArrayList<>();
    List<String> refinements = new ArrayList<>();
    boolean merged =
        style != Style.TYPE_ONLY
            && members.contains(CALLABLE)
            && (members.contains(OBJECT) || hasPlainString(members));
    for (Type member : sorted(members)) {
      if (member instanceof StringType text) {
        refinements.addAll(text.refinementNames(style));
        String base = text.baseName(style);
        if (!base.equals("string") || merged || refinements.isEmpty()) {
          names.add(merged && base.equals("string") ? "callable-string" : base);
        }
      } else if (member instanceof ArrayType array) {
        names.add(ArrayNames.baseName(array, style));
        refinements.addAll(ArrayNames.refinementNames(array, style));
      } else if (member instanceof Accessory) {
        if (style == Style.PRECISE) {
          refinements.add(style.print(member));
        }
      } else if (!merged || !member.equals(CALLABLE)) {
        names.add(
            merged && member.equals(OBJECT)
                ? "callable-object"
                : style.print(style == Style.TYPE_ONLY ? withoutValue(member) : member));
      }
    }
    refinements.sort(MemberOrder::compareText);
    names.addAll(refinements);
    return names.isEmpty() ? "mixed" : String.join("&", names);
  }

  private static boolean hasPlainString(List<Type> members) {
    for (Type member : members) {
      if (member instanceof StringType && !member.isClassString().yes()) {
        return true;
      }
    }
    return false;
  }
}
