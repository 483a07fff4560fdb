package dev.howdah.internal.knowledge.regex;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.knowledge.regex.syntax.RegexNode;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * What is certain about the text that a part of a pattern matches. It goes no further than PHPStan
 * does, so that the printed types agree.
 *
 * @param minLength a lower bound, counted up to two
 * @param notZero whether it has a character other than {@code 0}, which counts only in a sequence
 * @param digits whether all its characters are digits; maybe when it has none
 * @param literals every text it can be, or none when they are not known
 */
record MatchedText(
    int minLength, boolean nonFalsy, boolean notZero, Trinary digits, List<String> literals) {
  private static final MatchedText NOTHING =
      new MatchedText(0, false, false, Trinary.MAYBE, List.of(""));
  private static final MatchedText POSITION =
      new MatchedText(0, false, false, Trinary.MAYBE, List.of());
  private static final MatchedText UNKNOWN =
      new MatchedText(0, false, false, Trinary.NO, List.of());

  /** The type of a capturing group with this body. */
  static Type typeOf(RegexNode body, boolean listsLiterals) {
    if (body instanceof RegexNode.Choice) {
      List<Type> branches = new ArrayList<>();
      for (RegexNode branch : body.children()) {
        branches.add(typeOf(branch, listsLiterals));
      }
      return Types.union(branches);
    }
    MatchedText text = of(body);
    if (listsLiterals && !text.literals.isEmpty()) {
      return Types.union(text.literals.stream().map(Types::constantString).toList());
    }
    if (!text.digits.yes()) {
      return text.filling();
    }
    return Types.union(
        Types.intersect(
            text.nonFalsy ? Types.NON_FALSY_STRING : Types.STRING, Types.NUMERIC_STRING),
        text.minLength == 0 ? Types.constantString("") : Types.NEVER);
  }

  Type filling() {
    return nonFalsy
        ? Types.NON_FALSY_STRING
        : minLength > 0 ? Types.NON_EMPTY_STRING : Types.STRING;
  }

  static MatchedText of(RegexNode node) {
    if (node instanceof RegexNode.OneOf set) {
      return new MatchedText(1, false, !set.mayBeZero(), Trinary.of(set.digits()), set.choices());
    }
    if (node instanceof RegexNode.Sequence || node instanceof RegexNode.Choice) {
      MatchedText all = node instanceof RegexNode.Sequence ? NOTHING : null;
      for (RegexNode child : node.children()) {
        all =
            all == null
                ? of(child)
                : node instanceof RegexNode.Sequence ? all.then(of(child)) : all.or(of(child));
      }
      return requireNonNull(all);
    }
    if (node instanceof RegexNode.Repeat repeat) {
      MatchedText once = of(repeat.body());
      int length = Math.min(2, once.minLength * repeat.min());
      return new MatchedText(
          length, length == 2 || (length == 1 && once.nonFalsy), false, once.digits, List.of());
    }
    if (node instanceof RegexNode.Cluster cluster) {
      MatchedText inner = of(cluster.body());
      return new MatchedText(
          inner.minLength, inner.nonFalsy, inner.notZero, inner.digits, List.of());
    }
    return node instanceof RegexNode.Capture capture
        ? of(capture.body())
        : node instanceof RegexNode.Reference ? UNKNOWN : POSITION;
  }

  private MatchedText then(MatchedText next) {
    int length = Math.min(2, minLength + next.minLength);
    List<String> joined = new ArrayList<>();
    if (literals.size() * next.literals.size() <= KnownStrings.FOLD_LIMIT) {
      for (String head : literals) {
        for (String tail : next.literals) {
          joined.add(head + tail);
        }
      }
    }
    boolean anyNotZero = notZero || next.notZero;
    return new MatchedText(
        length,
        length == 2 || nonFalsy || next.nonFalsy || anyNotZero,
        anyNotZero,
        digitsWith(next),
        joined);
  }

  private MatchedText or(MatchedText other) {
    List<String> either = new ArrayList<>();
    if (!literals.isEmpty()
        && !other.literals.isEmpty()
        && literals.size() + other.literals.size() <= KnownStrings.FOLD_LIMIT) {
      either.addAll(literals);
      either.addAll(other.literals);
    }
    return new MatchedText(
        Math.min(1, Math.min(minLength, other.minLength)),
        false,
        notZero && other.notZero,
        digitsWith(other),
        either);
  }

  private Trinary digitsWith(MatchedText other) {
    return digits.no() || other.digits.no() ? Trinary.NO : digits.or(other.digits);
  }
}
