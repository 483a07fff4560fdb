package dev.howdah.report;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import java.io.IOException;

/** One line of {@code file:line:message} for each error. */
final class RawReport implements ReportFormat {
  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    for (String error : result.generalErrors()) {
      out.append(ReportText.line("?:?:" + error)).append('\n');
    }
    for (Diagnostic diagnostic : result.diagnostics()) {
      String identifier = options.verbose() ? " [identifier=" + diagnostic.identifier() + "]" : "";
      out.append(
              ReportText.line(
                  ReportPaths.absolute(diagnostic)
                      + ":"
                      + diagnostic.line()
                      + ":"
                      + diagnostic.message()
                      + identifier))
          .append('\n');
    }
  }
}
