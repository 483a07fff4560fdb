package dev.howdah.report;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import java.io.IOException;

/** Annotations for GitHub Actions. */
final class GithubReport implements ReportFormat {
  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    for (Diagnostic diagnostic : result.diagnostics()) {
      String file = ReportText.github(ReportPaths.relativeWithContext(diagnostic, options), true);
      out.append(
          "::error file="
              + file
              + ",line="
              + diagnostic.line()
              + ",col=0::"
              + ReportText.github(diagnostic.message(), false)
              + "\n");
    }
    for (String error : result.generalErrors()) {
      out.append("::error ::" + ReportText.github(error, false) + "\n");
    }
  }
}
