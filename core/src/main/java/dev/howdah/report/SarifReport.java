package dev.howdah.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import dev.howdah.Howdah;
import dev.howdah.SourceRange;
import dev.howdah.internal.io.FilePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.TreeSet;

/** SARIF 2.1.0, with a rule for each identifier and the exact range of each diagnostic. */
final class SarifReport implements ReportFormat {
  private static final String ROOT = "SRCROOT";

  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    Path root = options.config().workingDirectory();
    JsonDocument.write(
        out,
        true,
        json -> {
          json.writeStartObject();
          json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
          json.writeStringField("version", "2.1.0");
          json.writeArrayFieldStart("runs");
          json.writeStartObject();
          writeTool(json, result);
          writeInvocation(json, result);
          json.writeObjectFieldStart("originalUriBaseIds");
          json.writeObjectFieldStart(ROOT);
          String uri = root.toUri().toASCIIString();
          json.writeStringField("uri", uri.endsWith("/") ? uri : uri + "/");
          json.writeEndObject();
          json.writeEndObject();
          json.writeStringField("columnKind", "utf16CodeUnits");
          json.writeArrayFieldStart("results");
          for (Diagnostic diagnostic : result.diagnostics()) {
            writeResult(json, diagnostic, root);
          }
          json.writeEndArray();
          json.writeEndObject();
          json.writeEndArray();
          json.writeEndObject();
        });
    out.append('\n');
  }

  private static void writeTool(JsonGenerator json, AnalysisResult result) throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "Howdah");
    json.writeStringField("version", Howdah.version());
    json.writeArrayFieldStart("rules");
    for (String identifier :
        new TreeSet<>(ReportPaths.group(result, Diagnostic::identifier).keySet())) {
      json.writeStartObject();
      json.writeStringField("id", identifier);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeInvocation(JsonGenerator json, AnalysisResult result)
      throws IOException {
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", result.generalErrors().isEmpty());
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (String error : result.generalErrors()) {
      json.writeStartObject();
      writeError(json, error);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private static void writeResult(JsonGenerator json, Diagnostic diagnostic, Path root)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("ruleId", diagnostic.identifier());
    writeError(json, diagnostic.message());
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    json.writeObjectFieldStart("physicalLocation");
    writeArtifact(json, diagnostic.file(), root);
    writeRegion(json, diagnostic.range());
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndArray();
    json.writeObjectFieldStart("properties");
    json.writeBooleanField("ignorable", diagnostic.canBeIgnored());
    if (diagnostic.tip().isPresent()) {
      json.writeStringField("tip", diagnostic.tip().get());
    }
    if (diagnostic.traitContext().isPresent()) {
      json.writeStringField("traitContext", diagnostic.traitContext().get());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeError(JsonGenerator json, String message) throws IOException {
    json.writeStringField("level", "error");
    json.writeObjectFieldStart("message");
    json.writeStringField("text", message);
    json.writeEndObject();
  }

  private static void writeArtifact(JsonGenerator json, Path file, Path root) throws IOException {
    json.writeObjectFieldStart("artifactLocation");
    if (file.startsWith(root)) {
      json.writeStringField("uri", FilePaths.percentEncoded(FilePaths.relative(root, file)));
      json.writeStringField("uriBaseId", ROOT);
    } else {
      json.writeStringField("uri", file.toUri().toASCIIString());
    }
    json.writeEndObject();
  }

  private static void writeRegion(JsonGenerator json, SourceRange range) throws IOException {
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", range.startLine());
    json.writeNumberField("startColumn", range.startColumn());
    json.writeNumberField("endLine", range.endLine());
    json.writeNumberField("endColumn", range.endColumn());
    json.writeEndObject();
  }
}
