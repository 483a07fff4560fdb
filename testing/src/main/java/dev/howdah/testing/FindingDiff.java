package dev.howdah.testing;

import dev.howdah.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Compares findings with expectations, whatever their order. */
final class FindingDiff {
  private record Difference(int line, String text) {}

  private FindingDiff() {}

  /** The lines of a diff, by line in the file; none when they agree. */
  static List<String> of(
      List<ExpectedError> expected, List<Diagnostic> found, Predicate<Diagnostic> mustBeExpected) {
    List<Diagnostic> left = new ArrayList<>(found);
    List<Difference> differences = new ArrayList<>();
    // The exacting ones choose first, so that a vague one does not take their finding.
    for (ExpectedError error :
        expected.stream()
            .sorted(Comparator.comparingLong(ExpectedError::demands).reversed())
            .toList()) {
      left.stream()
          .filter(error::matches)
          .findFirst()
          .ifPresentOrElse(
              left::remove, () -> differences.add(new Difference(error.line(), "- " + error)));
    }
    left.stream()
        .filter(mustBeExpected)
        .forEach(each -> differences.add(new Difference(each.line(), "+ " + describe(each))));
    return differences.stream()
        .sorted(Comparator.comparingInt(Difference::line))
        .map(Difference::text)
        .toList();
  }

  static String describe(Diagnostic found) {
    return new ExpectedError(
            found.line(), found.identifier(), found.message(), found.tip().orElse(null))
        .toString();
  }
}
