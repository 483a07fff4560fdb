package dev.howdah.report;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import java.io.IOException;

/** JUnit's XML: a failed test for each error, or one that passes. */
final class JunitReport implements ReportFormat {
  private static final String SCHEMA =
      "https://raw.githubusercontent.com/junit-team/junit5/r5.5.1/platform-tests/src/test/resources/jenkins-junit.xsd";

  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    int failures = result.diagnostics().size() + result.generalErrors().size();
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>")
        .append(
            "<testsuite failures=\""
                + failures
                + "\" name=\"phpstan\" tests=\""
                + Math.max(failures, 1)
                + "\"")
        .append(" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"")
        .append(" xsi:noNamespaceSchemaLocation=\"" + SCHEMA + "\">");
    for (Diagnostic diagnostic : result.diagnostics()) {
      out.append(
          failure(
              ReportPaths.relativeWithContext(diagnostic, options) + ":" + diagnostic.line(),
              diagnostic.message()));
    }
    for (String error : result.generalErrors()) {
      out.append(failure("General error", error));
    }
    out.append(failures == 0 ? "<testcase name=\"phpstan\"></testcase>" : "")
        .append("</testsuite>");
  }

  private static String failure(String name, String message) {
    return "<testcase name=\""
        + ReportText.xml(name)
        + "\"><failure type=\"ERROR\" message=\""
        + ReportText.xml(message)
        + "\" /></testcase>";
  }
}
