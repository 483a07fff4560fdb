package dev.howdah.internal.rules.support;

import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Short ways to a rule's only finding. */
public final class Reports {
  private Reports() {}

  /** On the checked node's line, marking {@code culprit}. */
  public static List<RuleError> marking(Node culprit, String identifier, String message) {
    return List.of(RuleErrorBuilder.message(message).identifier(identifier).range(culprit).build());
  }

  /** On the line of {@code culprit}. */
  public static List<RuleError> at(Node culprit, String identifier, String message) {
    return List.of(RuleErrorBuilder.message(message).identifier(identifier).at(culprit).build());
  }

  /** For code that PHP refuses to compile. */
  public static List<RuleError> fatal(String identifier, String message) {
    return List.of(RuleErrorBuilder.message(message).identifier(identifier).nonIgnorable().build());
  }

  /**
   * One finding for each unknown class of a subject, in a sentence that starts with {@code lead}.
   */
  public static List<RuleError> unknownClasses(
      Strictness.Subject subject, Node value, Supplier<String> lead) {
    if (subject.unknownClasses().isEmpty()) {
      return List.of();
    }
    List<RuleError> errors = new ArrayList<>();
    for (String name : subject.unknownClasses()) {
      errors.addAll(at(value, "class.notFound", lead.get() + " an unknown class " + name + "."));
    }
    return errors;
  }
}
