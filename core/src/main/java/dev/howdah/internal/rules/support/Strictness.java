package dev.howdah.internal.rules.support;

import dev.howdah.Config;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How the level treats nullables, partly wrong unions and {@code mixed}. */
public final class Strictness {
  private final boolean thisOnly;
  private final boolean nullables;
  private final boolean unions;
  private final boolean benevolentUnions;
  private final boolean explicitMixed;
  private final boolean implicitMixed;

  Strictness(Config config) {
    thisOnly = config.flag("checkThisOnly");
    nullables = config.flag("checkNullables");
    unions = config.flag("checkUnionTypes");
    benevolentUnions = config.flag("checkBenevolentUnionTypes");
    explicitMixed = config.flag("checkExplicitMixed");
    implicitMixed = config.flag("checkImplicitMixed");
  }

  /**
   * The part of a value's type that a rule should look at.
   *
   * @param type the error type when there is nothing to check at this level
   * @param unknownClasses the classes of the type that do not exist, for the rule to report
   */
  public record Subject(Type type, List<String> unknownClasses) {
    static final Subject NOTHING = new Subject(Types.ERROR, List.of());

    public boolean isSkipped() {
      return type.isError();
    }
  }

  /** Yes or no: whether, at this level, {@code given} may go where {@code wanted} is declared. */
  public Verdict accepts(Type wanted, Type given, boolean strictTypes) {
    if (wanted == given && !wanted.isNever()) {
      return Verdict.YES;
    }
    Type value = nullables || wanted.isNull().yes() ? given : withoutNulls(given);
    boolean wholly = unions;
    if (benevolentUnions && value.anyPart(Type::isBenevolent)) {
      value =
          Substitutions.transform(value, (part, recurse) -> recurse.apply(Types.strictUnion(part)));
      wholly = true;
    }
    Verdict verdict = strictenMixed(wanted).accepts(strictenMixed(value), strictTypes);
    if (verdict.no()
        && !nullables
        && !explicitMixed
        && !implicitMixed
        && wanted
            .accepts(given, strictTypes)
            .yes()) { // A type argument that has lost its null no longer equals the declared one.
      return Verdict.YES;
    }
    return verdict.maybe() ? (wholly ? verdict.and(Verdict.NO) : Verdict.YES) : verdict;
  }

  private static Type withoutNulls(Type type) {
    return withoutInnerNulls(
        type.isUnion() && !type.isBenevolent() ? Types.removeNull(type) : type);
  }

  /** A callable keeps its parameters as they are, and may still return null. */
  private static Type withoutInnerNulls(Type type) {
    Signature signature = type.asSignature();
    if (signature == null) {
      return type.mapParts(Strictness::withoutNulls);
    }
    return type.mapParts(part -> part == signature.returnType() ? withoutInnerNulls(part) : part);
  }

  private Type strictenMixed(Type type) {
    if (!explicitMixed && !implicitMixed) {
      return type;
    }
    if (type.isMixed()) {
      return isChecked(type) ? strict(type) : type;
    }
    return type.mapParts(this::strictenMixed);
  }

  private boolean isChecked(Type mixed) {
    return (mixed.isExplicitMixed() || mixed.asTemplate() != null) ? explicitMixed : implicitMixed;
  }

  private static Type strict(Type mixed) {
    Template template = mixed.asTemplate();
    return template != null ? template.withBound(Types.STRICT_MIXED) : Types.STRICT_MIXED;
  }

  /** As {@link #subject(Scope, Type, Predicate)}; the lowest levels look only at {@code $this}. */
  public Subject subject(Scope scope, Expr expr, Predicate<Type> suits) {
    return skips(expr) ? Subject.NOTHING : subject(scope, scope.getType(expr), suits);
  }

  public boolean skips(Expr expr) {
    return thisOnly && !Syntax.isThis(expr);
  }

  /**
   * Reduces a type to what this level checks.
   *
   * @param suits whether a member of a union supports the operation; where partly wrong unions are
   *     let through, the members that do stand for all
   */
  public Subject subject(Scope scope, Type whole, Predicate<Type> suits) {
    Type type = nullables || whole.isNull().yes() ? whole : Types.removeNull(whole);
    if (type.isMixed()) {
      return isChecked(type) ? new Subject(strict(type), List.of()) : Subject.NOTHING;
    }
    if (type.isNever()) {
      return Subject.NOTHING;
    }
    Subject unknown = unknownClasses(scope, type);
    if (unknown != null) {
      return unknown;
    }
    if (!unions
        && (isClassless(type)
            || (type.isBenevolent() && type.unionMembers().contains(Types.OBJECT)))) {
      return Subject.NOTHING;
    }
    if (type.isUnion() && !(type.isBenevolent() ? benevolentUnions : unions)) {
      List<Type> suitable = new ArrayList<>(type.unionMembers());
      suitable.removeIf(suits.negate());
      if (!suitable.isEmpty() && suitable.size() < type.unionMembers().size()) {
        type =
            type.isBenevolent() ? Types.benevolent(Types.union(suitable)) : Types.union(suitable);
      }
    }
    return new Subject(type.hasUnresolvedParts() ? withCheckedTemplates(type) : type, List.of());
  }

  /**
   * An unbounded template is as vague as {@code mixed} within a union, and adds nothing to an
   * intersection.
   */
  private Type withCheckedTemplates(Type type) {
    if (type.asTemplate() != null || !(type.isUnion() || type.intersectionMembers().size() > 1)) {
      return type;
    }
    if (!explicitMixed && type.unionMembers().stream().anyMatch(Type::isMixed)) {
      return Types.ERROR;
    }
    return type.mapParts(
        member -> member.isMixed() && member.asTemplate() != null ? strict(member) : member);
  }

  private static boolean isClassless(Type type) {
    return type.isObject().yes() && type.getObjectClassNames().isEmpty();
  }

  private static @Nullable Subject unknownClasses(Scope scope, Type type) {
    List<String> missing = null;
    for (String name : type.getObjectClassNames()) {
      ClassReflection found = scope.getReflectionProvider().findClass(name);
      if (found == null ? !name.equals(ClassUse.MISSING_PARENT) : found.isTrait()) {
        missing = missing != null ? missing : new ArrayList<>();
        if (!scope.isInClassExists(name)) {
          missing.add(name);
        }
      }
    }
    return missing == null ? null : new Subject(Types.ERROR, missing);
  }
}
