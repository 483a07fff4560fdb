package dev.howdah.types;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A three-valued answer about two types, with reasons that are only worded when asked for. */
public final class Verdict {
  public static final Verdict YES = new Verdict(Trinary.YES, null);
  public static final Verdict MAYBE = new Verdict(Trinary.MAYBE, null);
  public static final Verdict NO = new Verdict(Trinary.NO, null);

  private final Trinary answer;
  private final @Nullable Supplier<List<String>> reasons;

  private Verdict(Trinary answer, @Nullable Supplier<List<String>> reasons) {
    this.answer = answer;
    this.reasons = reasons;
  }

  public static Verdict of(Trinary answer) {
    return answer.yes() ? YES : answer.no() ? NO : MAYBE;
  }

  public static Verdict of(boolean answer) {
    return answer ? YES : NO;
  }

  public Trinary answer() {
    return answer;
  }

  public boolean yes() {
    return answer.yes();
  }

  public boolean maybe() {
    return answer.maybe();
  }

  public boolean no() {
    return answer.no();
  }

  /** Why the answer is not yes, as sentences; often empty. */
  public List<String> reasons() {
    return reasons == null ? List.of() : reasons.get();
  }

  /** This verdict with one more reason. */
  public Verdict because(Supplier<String> reason) {
    return join(answer, new Verdict(answer, () -> List.of(reason.get())));
  }

  /** The weaker answer, with the reasons of both. */
  public Verdict and(Verdict other) {
    return join(answer.and(other.answer), other);
  }

  /** The stronger answer, with the reasons of both unless it is yes. */
  public Verdict or(Verdict other) {
    return join(answer.or(other.answer), other);
  }

  /** The common answer when both agree, and maybe when they do not. */
  public Verdict agree(Verdict other) {
    return join(answer.agree(other.answer), other);
  }

  private Verdict join(Trinary joined, Verdict other) {
    if (joined.yes() || (reasons == null && other.reasons == null)) {
      return of(joined);
    }
    if (reasons == null || other.reasons == null) {
      return new Verdict(joined, reasons == null ? other.reasons : reasons);
    }
    return new Verdict(
        joined,
        () -> {
          Set<String> all = new LinkedHashSet<>(reasons());
          all.addAll(other.reasons());
          return List.copyOf(all);
        });
  }

  @Override
  public String toString() {
    return answer.describe();
  }
}
