package dev.howdah.reflection.internal.member;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A method of a union, which may be any of several, or of an intersection, which is all of them.
 */
public final class CombinedMethod extends ForwardingMethod {
  private final List<MethodReflection> methods;
  private final boolean union;
  private final List<Signature> variants;

  private CombinedMethod(List<MethodReflection> methods, boolean union) {
    super(union ? methods.get(0) : withMostParameters(methods));
    this.methods = methods;
    this.union = union;
    variants =
        union
            ? List.of(CombinedSignatures.anyOf(allVariants(methods)))
            : CombinedSignatures.allOf(delegate.variants(), methods);
  }

  public static @Nullable MethodReflection of(List<MethodReflection> methods, boolean union) {
    return methods.isEmpty()
        ? null
        : methods.size() == 1 ? methods.get(0) : new CombinedMethod(methods, union);
  }

  private static MethodReflection withMostParameters(List<MethodReflection> methods) {
    MethodReflection most = methods.get(0);
    for (MethodReflection method : methods) {
      if (method.signature().parameters().size() > most.signature().parameters().size()) {
        most = method;
      }
    }
    return most;
  }

  private static List<Signature> allVariants(List<MethodReflection> methods) {
    List<Signature> all = new ArrayList<>();
    for (MethodReflection method : methods) {
      all.addAll(method.variants());
    }
    return all;
  }

  /** Whether every member of a union passes the test, or any member of an intersection. */
  static <M> boolean holds(List<M> members, boolean union, Predicate<M> test) {
    for (M member : members) {
      if (test.test(member) != union) {
        return !union;
      }
    }
    return union;
  }

  static Visibility visibility(List<? extends MemberReflection> members, boolean union) {
    Visibility result = members.get(0).visibility();
    for (MemberReflection member : members) {
      if ((member.visibility().compareTo(result) < 0) == union) {
        result = member.visibility();
      }
    }
    return result;
  }

  @Override
  public List<Signature> variants() {
    return variants;
  }

  @Override
  public Visibility visibility() {
    return visibility(methods, union);
  }

  @Override
  public boolean isStatic() {
    return holds(methods, union, MethodReflection::isStatic);
  }

  @Override
  public boolean isFinal() {
    return holds(methods, union, MethodReflection::isFinal);
  }

  @Override
  public boolean isFinalByKeyword() {
    return holds(methods, union, MethodReflection::isFinalByKeyword);
  }

  @Override
  public boolean isDeprecated() {
    return holds(methods, union, MethodReflection::isDeprecated);
  }

  @Override
  public boolean isAccessibleFrom(@Nullable ClassReflection caller) {
    return holds(methods, union, method -> method.isAccessibleFrom(caller));
  }

  @Override
  public Trinary hasSideEffects() {
    Trinary result = delegate.hasSideEffects();
    for (MethodReflection method : methods) {
      Trinary other = method.hasSideEffects();
      result = union ? result.agree(other) : result.maybe() || other.yes() ? other : result;
    }
    return result;
  }

  @Override
  public @Nullable Type selfOutType() {
    List<Type> types = new ArrayList<>();
    for (MethodReflection method : methods) {
      Type type = method.selfOutType();
      if (type != null) {
        types.add(type);
      }
    }
    if (union) {
      return types.size() == methods.size() ? Types.union(types) : null;
    }
    return types.isEmpty() ? null : Types.intersect(types);
  }
}
