package dev.howdah.reflection.internal.combined;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.binding.ForwardingMethod;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method of a union, which may be any of several, or of an intersection, which is all of them.
 */
public final class CombinedMethod extends ForwardingMethod {
  private final List<MethodReflection> methods;
  private final Combination combination;
  private final List<Signature> variants;

  private CombinedMethod(List<MethodReflection> methods, Combination combination) {
    super(combination == Combination.ANY_OF ? methods.get(0) : withMostParameters(methods));
    this.methods = methods;
    this.combination = combination;
    variants =
        combination == Combination.ANY_OF
            ? List.of(CombinedSignatures.anyOf(allVariants(methods)))
            : CombinedSignatures.allOf(delegate.variants(), methods);
  }

  public static MethodReflection of(List<MethodReflection> methods, Combination combination) {
    return methods.size() == 1 ? methods.get(0) : new CombinedMethod(methods, combination);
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

  @Override
  public List<Signature> variants() {
    return variants;
  }

  @Override
  public Visibility visibility() {
    return combination.visibility(methods);
  }

  @Override
  public boolean isStatic() {
    return combination.holds(methods, MethodReflection::isStatic);
  }

  @Override
  public boolean isFinal() {
    return combination.holds(methods, MethodReflection::isFinal);
  }

  @Override
  public boolean isFinalByKeyword() {
    return combination.holds(methods, MethodReflection::isFinalByKeyword);
  }

  @Override
  public boolean isDeprecated() {
    return combination.holds(methods, MethodReflection::isDeprecated);
  }

  @Override
  public boolean isAccessibleFrom(@Nullable ClassReflection caller) {
    return combination.holds(methods, method -> method.isAccessibleFrom(caller));
  }

  @Override
  public Trinary hasSideEffects() {
    Trinary result = delegate.hasSideEffects();
    for (MethodReflection method : methods) {
      Trinary other = method.hasSideEffects();
      result =
          combination == Combination.ANY_OF
              ? result.agree(other)
              : result.maybe() || other.yes() ? other : result;
    }
    return result;
  }

  @Override
  public @Nullable Type selfOutType() {
    return combination.type(methods, MethodReflection::selfOutType);
  }
}
