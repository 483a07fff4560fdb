package dev.howdah.types.internal.compound;

import static dev.howdah.types.Types.CALLABLE;
import static dev.howdah.types.Types.OBJECT;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Precision;
import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ArrayNames;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.base.Accessory;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Literals;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.generic.TemplateType;
import dev.howdah.types.internal.object.EnumCaseType;
import dev.howdah.types.internal.scalar.BoolType;
import dev.howdah.types.internal.scalar.StringType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;

/** Prints unions and intersections. */
final class CompoundNames {
  private static final int PRINTED_MEMBERS = 1024;

  private CompoundNames() {}

  static String ofUnion(UnionType type, Style style) {
    Type shown =
        style != Style.TYPE_ONLY
            ? type
            : union(
                Identity.map(
                    type.unionMembers(),
                    member -> member instanceof EnumCaseType ? member : withoutValue(member)));
    List<Type> members =
        shown instanceof UnionType ? MemberOrder.sorted(shown.unionMembers()) : List.of(shown);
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
        || ((BaseType) member).printsAsIntersection(style);
  }

  static String ofIntersection(List<Type> members, Style style) {
    List<String> names = new ArrayList<>();
    List<String> refinements = new ArrayList<>();
    boolean merged =
        style != Style.TYPE_ONLY
            && members.contains(CALLABLE)
            && (members.contains(OBJECT) || hasPlainString(members));
    for (Type member : MemberOrder.sorted(members)) {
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
    refinements.sort(Literals::compare);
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
