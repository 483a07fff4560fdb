package dev.howdah.internal.rules.conditions;

import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** The constructs that ask whether something is there. */
enum PresenceTest {
  ISSET("isset", "in isset()"),
  EMPTY("empty", "in empty()"),
  COALESCE("nullCoalesce", "on left side of ??"),
  COALESCE_ASSIGN("nullCoalesce", "on left side of ??=");

  private final String family;
  private final String place;

  PresenceTest(String family, String place) {
    this.family = family;
    this.place = place;
  }

  String place() {
    return place;
  }

  String identifier(String subject) {
    return family + "." + subject;
  }

  RuleMetadata metadata() {
    return RuleMetadata.level(
        1,
        identifier("variable"),
        identifier("offset"),
        identifier("property"),
        identifier("initializedProperty"),
        identifier("expr"),
        "nullsafe.neverNull");
  }

  /** Why the test is pointless for an existing value of this type; null when it is not. */
  @Nullable String verdict(Type type) {
    Trinary isNull = type.isNull();
    if (isNull.maybe()) {
      return null;
    }
    if (this != EMPTY) {
      return isNull.yes() ? "is always null" : "is not nullable";
    }
    Trinary truth = Certainty.truth(type);
    return truth.maybe() ? null : truth.yes() ? "is not falsy" : "is always falsy";
  }
}
