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
    return type.isOpen() ? type : type.target();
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
    Type subject = parts.subject();
    Verdict holds = parts.target().isSuperTypeOf(subject);
    if (!holds.maybe()) {
      return holds.yes() == parts.isNegated() ? parts.ifFalse() : parts.ifTrue();
    }
    Parts narrowed = narrowed(subject, parts.target(), subject::equals);
    return union(narrowed.ifTrue(), narrowed.ifFalse());
  }

  /** Within a branch, whatever stands for the subject is known to match the target, or not to. */
  private Parts narrowed(Type subject, Type target, Predicate<Type> isSubject) {
    Type matching = intersect(subject, target);
    Type others = remove(subject, target);
    boolean negated = parts.isNegated();
    return new Parts(
        null,
        subject,
        target,
        negated,
        replaced(parts.ifTrue(), isSubject, negated ? others : matching),
        replaced(parts.ifFalse(), isSubject, negated ? matching : others));
  }

  /** A part without templates is left, since it can equal the subject only by chance. */
  private static Type replaced(Type branch, Predicate<Type> isSubject, Type replacement) {
    if (!branch.hasUnresolvedParts()) {
      return branch;
    }
    return isSubject.test(branch)
        ? replacement
        : branch.mapParts(part -> replaced(part, isSubject, replacement));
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
    Type subject = parts.parameterName() == null ? mapped.get(0) : MIXED;
    Type target = mapped.get(1);
    boolean staysUndecided =
        parts.parameterName() == null
            && !subject.hasUnresolvedParts()
            && target.isSuperTypeOf(subject).maybe();
    if (!staysUndecided) {
      return of(
          parts.parameterName(), subject, target, mapped.get(2), mapped.get(3), parts.isNegated());
    }
    // Once a template is replaced, nothing shows any more that it was the subject.
    Parts narrowed =
        narrowed(
            subject,
            target,
            part -> part instanceof TemplateType && mapper.apply(part).equals(subject));
    return of(
        null,
        subject,
        target,
        mapper.apply(narrowed.ifTrue()),
        mapper.apply(narrowed.ifFalse()),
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
