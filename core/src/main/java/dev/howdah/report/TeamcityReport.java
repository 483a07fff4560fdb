package dev.howdah.report;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import java.io.IOException;

/** TeamCity's service messages for inspections. */
final class TeamcityReport implements ReportFormat {
  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    if (result.isClean()) {
      return;
    }
    out.append(
        "##teamcity[inspectionType id='phpstan' name='phpstan' category='phpstan' description='phpstan Inspection']\n");
    for (Diagnostic diagnostic : result.diagnostics()) {
      String identifier = diagnostic.canBeIgnored() ? " (🪪 " + diagnostic.identifier() + ")" : "";
      out.append(
              inspection(
                  diagnostic.message() + identifier,
                  ReportPaths.relativeWithContext(diagnostic, options)))
          .append(" line='" + diagnostic.line() + "' SEVERITY='ERROR'")
          .append(attribute("ignorable", diagnostic.canBeIgnored() ? "1" : ""))
          .append(attribute("tip", diagnostic.tip().orElse("")))
          .append("]\n");
    }
    for (String error : result.generalErrors()) {
      out.append(inspection(error, ".")).append(" SEVERITY='ERROR']\n");
    }
  }

  private static String inspection(String message, String file) {
    return "##teamcity[inspection typeId='phpstan'"
        + attribute("message", message)
        + attribute("file", file);
  }

  private static String attribute(String name, String value) {
    return " " + name + "='" + ReportText.teamcity(value) + "'";
  }
}
