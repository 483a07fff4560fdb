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
import java.util.function.Predicate;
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
      implements Conditional {
    /** Within a branch, whatever stands for the subject is known to match the target, or not to. */
    Parts narrowed(Type known, Type tested, Predicate<Type> isSubject) {
      Type matching = intersect(known, tested);
      Type others = remove(known, tested);
      return new Parts(
          null,
          known,
          tested,
          isNegated,
          replaced(ifTrue, isSubject, isNegated ? others : matching),
          replaced(ifFalse, isSubject, isNegated ? matching : others));
    }
  }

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
    return new ConditionalType(new Parts(parameter, subject, target, negated, ifTrue, ifFalse))
        .resolvedIfPossible();
  }

  private Type resolvedIfPossible() {
    return isOpen() ? this : target();
  }

  /**
   * An undecided one also waits for the templates in its branches, since one may be the subject.
   */
  private boolean isOpen() {
    if (parts.parameterName() != null
        || parts.subject().hasUnresolvedParts()
        || parts.target().hasUnresolvedParts()) {
      return true;
    }
    return (hasOpenTemplate(parts.ifTrue()) || hasOpenTemplate(parts.ifFalse()))
        && parts.target().isSuperTypeOf(parts.subject()).maybe();
  }

  private static boolean hasOpenTemplate(Type type) {
    return type.hasUnresolvedParts()
        && type.anyPart(part -> part instanceof TemplateType template && !template.isArgument());
  }

  @Override
  public Type evaluate() {
    if (parts.parameterName() != null) {
      return union(parts.ifTrue(), parts.ifFalse());
    }
    Verdict holds = parts.target().isSuperTypeOf(parts.subject());
    if (!holds.maybe()) {
      return holds.yes() == parts.isNegated() ? parts.ifFalse() : parts.ifTrue();
    }
    Parts narrowed = parts.narrowed(parts.subject(), parts.target(), parts.subject()::equals);
    return union(narrowed.ifTrue(), narrowed.ifFalse());
  }

  @Override
  public Conditional asConditional() {
    return parts;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    Type subject = parts.parameterName() == null ? mapper.apply(parts.subject()) : MIXED;
    Type target = mapper.apply(parts.target());
    Parts source = parts;
    if (parts.parameterName() == null
        && !subject.hasUnresolvedParts()
        && target.isSuperTypeOf(subject).maybe()) {
      // Once a template is replaced, nothing shows any more that it was the subject.
      source =
          parts.narrowed(
              subject,
              target,
              part -> part instanceof TemplateType && mapper.apply(part).equals(subject));
    }
    return rebuilt(
        new Parts(
            parts.parameterName(),
            subject,
            target,
            parts.isNegated(),
            mapper.apply(source.ifTrue()),
            mapper.apply(source.ifFalse())));
  }

  private Type rebuilt(Parts changed) {
    boolean same =
        Identity.same(changed.subject(), parts.subject())
            && Identity.same(changed.target(), parts.target())
            && Identity.same(changed.ifTrue(), parts.ifTrue())
            && Identity.same(changed.ifFalse(), parts.ifFalse());
    return same ? this : new ConditionalType(changed).resolvedIfPossible();
  }

  /** A part without templates is left, since it can equal the subject only by chance. */
  private static Type replaced(Type branch, Predicate<Type> isSubject, Type replacement) {
    if (!branch.hasUnresolvedParts()) {
      return branch;
    }
    if (isSubject.test(branch)) {
      return replacement;
    }
    if (!(branch instanceof ConditionalType inner)) {
      return branch.mapParts(part -> replaced(part, isSubject, replacement));
    }
    // Going through mapParts would narrow each level of a chain twice over.
    Parts old = inner.parts;
    return inner.rebuilt(
        isSubject.test(old.subject())
            ? old.narrowed(replacement, old.target(), isSubject)
            : new Parts(
                old.parameterName(),
                old.subject(),
                old.target(),
                old.isNegated(),
                replaced(old.ifTrue(), isSubject, replacement),
                replaced(old.ifFalse(), isSubject, replacement)));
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
