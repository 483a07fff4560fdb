package dev.howdah.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import dev.howdah.php.internal.text.PhpBytes;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** GitLab's code quality report. A fingerprint is the hash of the file, line and message. */
final class GitlabReport implements ReportFormat {
  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    JsonDocument.write(
        out,
        true,
        json -> {
          json.writeStartArray();
          for (Diagnostic diagnostic : result.diagnostics()) {
            String identity =
                ReportPaths.absolute(diagnostic) + diagnostic.line() + diagnostic.message();
            startIssue(
                json,
                diagnostic.message(),
                identity,
                diagnostic.canBeIgnored() ? "major" : "blocker");
            endIssue(json, ReportPaths.relativeWithContext(diagnostic, options), diagnostic.line());
          }
          for (String error : result.generalErrors()) {
            startIssue(json, error, error, "major");
            endIssue(json, "", 0);
          }
          json.writeEndArray();
        });
  }

  private static void startIssue(
      JsonGenerator json, String message, String identity, String severity) throws IOException {
    json.writeStartObject();
    json.writeStringField("description", message);
    json.writeStringField("fingerprint", sha256(identity));
    json.writeStringField("severity", severity);
  }

  private static void endIssue(JsonGenerator json, String path, int line) throws IOException {
    json.writeObjectFieldStart("location");
    json.writeStringField("path", path);
    json.writeObjectFieldStart("lines");
    json.writeNumberField("begin", line);
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(PhpBytes.encode(text)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256.", e);
    }
  }
}
