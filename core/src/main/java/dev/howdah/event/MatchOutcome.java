package dev.howdah.event;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;

/** How the arms of a {@code match} divide its subject. */
public interface MatchOutcome extends Event {
  @Override
  Match node();

  /** One for each arm condition, in order. */
  List<Test> tests();

  /** What no arm condition matches; {@code never} when nothing is left. */
  Type remainingType();

  /** The comparison of the subject with one condition. Only Howdah implements it. */
  interface Test {
    MatchArm arm();

    Expr condition();

    /** What the earlier conditions left of the subject. */
    Type subjectType();

    Trinary matches();

    /** The same answer by native types alone. */
    Trinary matchesNatively();
  }
}
