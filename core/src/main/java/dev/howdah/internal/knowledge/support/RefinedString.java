package dev.howdah.internal.knowledge.support;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.function.Function;

/** Collects what is certain about a string result. */
public final class RefinedString {
  private Type type = Types.STRING;

  private RefinedString with(boolean holds, Type refinement) {
    type = holds ? Types.intersect(type, refinement) : type;
    return this;
  }

  public RefinedString nonEmpty(boolean holds) {
    return with(holds, Types.NON_EMPTY_STRING);
  }

  public RefinedString nonFalsy(boolean holds) {
    return with(holds, Types.NON_FALSY_STRING);
  }

  public RefinedString numeric(boolean holds) {
    return with(holds, Types.NUMERIC_STRING);
  }

  public RefinedString literal(boolean holds) {
    return with(holds, Types.LITERAL_STRING);
  }

  public RefinedString lowercase(boolean holds) {
    return with(holds, Types.LOWERCASE_STRING);
  }

  public RefinedString uppercase(boolean holds) {
    return with(holds, Types.UPPERCASE_STRING);
  }

  /** Non-empty or non-falsy when every source is. */
  public RefinedString filledLike(Type... sources) {
    return nonEmpty(all(sources, Type::isNonEmptyString))
        .nonFalsy(all(sources, Type::isNonFalsyString));
  }

  /** Lower or upper case when every source is. */
  public RefinedString casedLike(Type... sources) {
    return lowercase(all(sources, Type::isLowercaseString))
        .uppercase(all(sources, Type::isUppercaseString));
  }

  public RefinedString literalLike(Type... sources) {
    return literal(all(sources, Type::isLiteralString));
  }

  private static boolean all(Type[] sources, Function<Type, Trinary> question) {
    for (Type source : sources) {
      if (!question.apply(source).yes()) {
        return false;
      }
    }
    return true;
  }

  public Type build() {
    return type;
  }
}
