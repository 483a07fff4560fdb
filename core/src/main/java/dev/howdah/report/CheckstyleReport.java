package dev.howdah.report;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Checkstyle's XML. */
final class CheckstyleReport implements ReportFormat {
  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<checkstyle>\n");
    for (Map.Entry<String, List<Diagnostic>> file :
        ReportPaths.group(result, diagnostic -> ReportPaths.relative(diagnostic, options))
            .entrySet()) {
      out.append("<file name=\"" + ReportText.xml(file.getKey()) + "\">\n");
      for (Diagnostic diagnostic : file.getValue()) {
        out.append("  <error line=\"" + diagnostic.line() + "\" column=\"1\" severity=\"error\"")
            .append(" message=\"" + ReportText.xml(diagnostic.message()) + "\"")
            .append(" source=\"" + ReportText.xml(diagnostic.identifier()) + "\" />\n");
      }
      out.append("</file>\n");
    }
    if (!result.generalErrors().isEmpty()) {
      out.append("<file>\n");
      for (String error : result.generalErrors()) {
        out.append("  <error severity=\"error\" message=\"" + ReportText.xml(error) + "\" />\n");
      }
      out.append("</file>\n");
    }
    out.append("</checkstyle>\n");
  }
}
