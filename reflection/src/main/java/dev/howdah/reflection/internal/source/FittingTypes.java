package dev.howdah.reflection.internal.source;

import dev.howdah.types.Conditional;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a PHPDoc type that was written for another declaration, or another PHP version, down to a
 * native type.
 */
final class FittingTypes {
  private FittingTypes() {}

  /** The part that fits; null when none does. */
  static @Nullable Type within(Type nativeType, Type docType) {
    if (nativeType.isMixed() || fits(nativeType, docType)) {
      return docType;
    }
    Conditional conditional = docType.asConditional();
    if (conditional != null) {
      return restrict(nativeType, conditional);
    }
    if (docType.asTemplate() != null) {
      return null;
    }
    List<Type> kept = new ArrayList<>(docType.unionMembers());
    kept.removeIf(member -> !fits(nativeType, member));
    if (kept.isEmpty()) {
      return null;
    }
    return docType.isBenevolent() ? Types.benevolent(Types.union(kept)) : Types.union(kept);
  }

  private static Type branch(Type nativeType, Type written) {
    Type fitting = within(nativeType, written);
    Type type = fitting != null ? fitting : Types.intersect(nativeType, written);
    return type.isNever() && !written.isNever() ? nativeType : type;
  }

  private static Type restrict(Type nativeType, Conditional conditional) {
    String parameter = conditional.parameterName();
    Type ifTrue = branch(nativeType, conditional.ifTrue());
    Type ifFalse = branch(nativeType, conditional.ifFalse());
    return parameter != null
        ? Types.conditionalForParameter(
            parameter, conditional.target(), ifTrue, ifFalse, conditional.isNegated())
        : Types.conditional(
            conditional.subject(), conditional.target(), ifTrue, ifFalse, conditional.isNegated());
  }

  private static boolean fits(Type nativeType, Type docType) {
    return nativeType.isSuperTypeOf(docType).yes()
        || (docType.hasUnresolvedParts()
            && nativeType.isSuperTypeOf(docType.templatesToBounds()).yes());
  }
}
