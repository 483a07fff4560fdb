package dev.howdah.report;

import dev.howdah.AnalysisResult;
import java.io.IOException;

/** A way to write a result down. {@link ReportFormats} has the built-in ones. */
public interface ReportFormat {
  void write(AnalysisResult result, ReportOptions options, Appendable out) throws IOException;
}
