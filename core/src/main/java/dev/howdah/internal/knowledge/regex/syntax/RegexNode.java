package dev.howdah.internal.knowledge.regex.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a regular expression, as far as it bears on the text that is matched. */
public sealed interface RegexNode {
  int UNBOUNDED = Integer.MAX_VALUE;

  default List<RegexNode> children() {
    return List.of();
  }

  /** A node around one other. */
  sealed interface Wrapper extends RegexNode {
    RegexNode body();

    @Override
    default List<RegexNode> children() {
      return List.of(body());
    }
  }

  /**
   * One character out of a set.
   *
   * @param choices every character of the set, or none when they are not listed one by one
   * @param mayBeZero whether the set may hold {@code 0}
   */
  record OneOf(List<String> choices, boolean digits, boolean mayBeZero) implements RegexNode {
    static final OneOf ANY = new OneOf(List.of(), false, true);
    static final OneOf DIGIT = new OneOf(List.of(), true, true);
    static final OneOf NOT_ZERO = new OneOf(List.of(), false, false);

    static OneOf of(int character, boolean listed) {
      return new OneOf(
          listed ? List.of(Character.toString(character)) : List.of(),
          character >= '0' && character <= '9',
          character == '0');
    }
  }

  /** An anchor, an option setting or a verb, none of which consumes text. */
  record Position() implements RegexNode {}

  /** A back reference or a recursion. */
  record Reference() implements RegexNode {}

  record Sequence(@Override List<RegexNode> children) implements RegexNode {}

  record Choice(@Override List<RegexNode> children) implements RegexNode {}

  record Repeat(RegexNode body, int min, int max) implements Wrapper {}

  record Capture(int number, @Nullable String name, RegexNode body) implements Wrapper {}

  record Cluster(RegexNode body, boolean resetsNumbers) implements Wrapper {}

  record Lookaround(RegexNode body, boolean negative) implements Wrapper {}
}
