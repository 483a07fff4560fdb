package dev.howdah.types.internal.generic;

import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Conditional;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.LateType;
import dev.howdah.types.internal.base.Style;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code (subject is target ? ifTrue : ifFalse)}, where the subject may be a parameter. */
public final class ConditionalType extends LateType {
  private record Parts(
      @Nullable String parameterName,
      Type subject,
      Type target,
      boolean isNegated,
      Type ifTrue,
      Type ifFalse)
      implements Conditional {}

  private final Parts parts;

  private ConditionalType(Parts parts) {
    this.parts = parts;
  }

  public static Type of(
      @Nullable String parameter,
      Type subject,
      Type target,
      Type ifTrue,
      Type ifFalse,
      boolean negated) {
    ConditionalType type =
        new ConditionalType(new Parts(parameter, subject, target, negated, ifTrue, ifFalse));
    return parameter != null || subject.hasUnresolvedParts() || target.hasUnresolvedParts()
        ? type
        : type.target();
  }

  @Override
  public Type evaluate() {
    Verdict holds =
        parts.parameterName() != null
            ? Verdict.MAYBE
            : parts.target().isSuperTypeOf(parts.subject());
    Type matched = parts.isNegated() ? parts.ifFalse() : parts.ifTrue();
    Type unmatched = parts.isNegated() ? parts.ifTrue() : parts.ifFalse();
    if (!holds.maybe()) {
      return holds.yes() ? matched : unmatched;
    }
    if (parts.parameterName() != null) {
      return union(matched, unmatched);
    }
    return union(
        narrowed(matched, intersect(parts.subject(), parts.target())),
        narrowed(unmatched, remove(parts.subject(), parts.target())));
  }

  /** Within a branch, the subject is known to match or not to. */
  private Type narrowed(Type branch, Type subject) {
    if (branch.equals(parts.subject())) {
      return subject;
    }
    return parts.subject() instanceof TemplateType
        ? branch.mapParts(part -> narrowed(part, subject))
        : branch;
  }

  @Override
  public Conditional asConditional() {
    return parts;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    List<Type> old = List.of(parts.subject(), parts.target(), parts.ifTrue(), parts.ifFalse());
    List<Type> mapped = Identity.map(old, mapper);
    if (Identity.same(mapped, old)) {
      return this;
    }
    return of(
        parts.parameterName(),
        parts.parameterName() == null ? mapped.get(0) : MIXED,
        mapped.get(1),
        mapped.get(2),
        mapped.get(3),
        parts.isNegated());
  }

  @Override
  public String print(Style style) {
    String subject =
        parts.parameterName() != null ? "$" + parts.parameterName() : style.print(parts.subject());
    return "("
        + subject
        + (parts.isNegated() ? " is not " : " is ")
        + style.print(parts.target())
        + " ? "
        + style.print(parts.ifTrue())
        + " : "
        + style.print(parts.ifFalse())
        + ")";
  }

  @Override
  public int computeHash() {
    return parts.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return parts.equals(other.asConditional());
  }
}
