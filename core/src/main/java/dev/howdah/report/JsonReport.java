package dev.howdah.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Totals, the diagnostics by file, and the general errors. */
final class JsonReport implements ReportFormat {
  private final boolean pretty;

  JsonReport(boolean pretty) {
    this.pretty = pretty;
  }

  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    JsonDocument.write(
        out,
        pretty,
        json -> {
          json.writeStartObject();
          json.writeObjectFieldStart("totals");
          json.writeNumberField("errors", result.generalErrors().size());
          json.writeNumberField("file_errors", result.diagnostics().size());
          json.writeEndObject();
          json.writeObjectFieldStart("files");
          for (Map.Entry<String, List<Diagnostic>> file :
              ReportPaths.group(result, ReportPaths::absolute).entrySet()) {
            writeFile(json, file.getKey(), file.getValue());
          }
          json.writeEndObject();
          json.writeArrayFieldStart("errors");
          for (String error : result.generalErrors()) {
            json.writeString(error);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void writeFile(JsonGenerator json, String name, List<Diagnostic> diagnostics)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("errors", diagnostics.size());
    json.writeArrayFieldStart("messages");
    for (Diagnostic diagnostic : diagnostics) {
      json.writeStartObject();
      json.writeStringField("message", diagnostic.message());
      json.writeNumberField("line", diagnostic.line());
      json.writeBooleanField("ignorable", diagnostic.canBeIgnored());
      if (diagnostic.tip().isPresent()) {
        json.writeStringField("tip", diagnostic.tip().get());
      }
      json.writeStringField("identifier", diagnostic.identifier());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
