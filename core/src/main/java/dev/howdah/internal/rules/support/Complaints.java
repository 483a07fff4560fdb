package dev.howdah.internal.rules.support;

import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what one rule finds on one node. */
public final class Complaints {
  private @Nullable List<RuleErrorBuilder> found;
  private @Nullable Node line;
  private @Nullable Node range;

  /** Later findings mark this node, and stay on the line of the node that is checked. */
  public Complaints marking(@Nullable Node node) {
    line = null;
    range = node;
    return this;
  }

  /** Later findings mark this node and stand on its line. */
  public Complaints on(Node node) {
    line = node;
    range = node;
    return this;
  }

  public RuleErrorBuilder add(String identifier, String message) {
    return add(RuleErrorBuilder.message(message).identifier(identifier));
  }

  /** Adds a finding about code that PHP refuses to run. */
  public RuleErrorBuilder fatal(String identifier, String message) {
    return add(identifier, message).nonIgnorable();
  }

  /** Adds the findings of a shared check, placed as the ones of this rule are. */
  public void addAll(List<RuleError> errors) {
    for (RuleError error : errors) {
      add(error.toBuilder());
    }
  }

  /** Adds the findings of a shared check that has placed them itself. */
  public void addPlaced(List<RuleError> errors) {
    for (RuleError error : errors) {
      keep(error.toBuilder());
    }
  }

  private RuleErrorBuilder add(RuleErrorBuilder error) {
    if (line != null) {
      error.at(line);
    } else if (range != null) {
      error.range(range);
    }
    return keep(error);
  }

  private RuleErrorBuilder keep(RuleErrorBuilder error) {
    if (found == null) {
      found = new ArrayList<>();
    }
    found.add(error);
    return error;
  }

  public int count() {
    return found == null ? 0 : found.size();
  }

  public List<RuleError> build() {
    if (found == null) {
      return List.of();
    }
    List<RuleError> errors = new ArrayList<>(found.size());
    for (RuleErrorBuilder error : found) {
      errors.add(error.build());
    }
    return errors;
  }
}
