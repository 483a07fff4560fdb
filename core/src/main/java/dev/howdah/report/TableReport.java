package dev.howdah.report;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import dev.howdah.internal.io.FilePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table for each file, for people to read, with the source line under each message. */
final class TableReport implements ReportFormat {
  private static final int MARGINS = 16;
  private static final int MIN_WIDTH = 40;
  private static final String PLAIN = "";
  private static final String GREEN = "32";
  private static final String RED = "31";
  private static final String DIM = "2";

  private record Row(String label, String text, String style) {}

  @Override
  public void write(AnalysisResult result, ReportOptions options, Appendable out)
      throws IOException {
    int width = Math.max(MIN_WIDTH, options.width() - MARGINS);
    Path root = commonDirectory(result.analysedFiles(), options.config().workingDirectory());
    for (Map.Entry<String, List<Diagnostic>> file :
        ReportPaths.group(
                result,
                diagnostic ->
                    FilePaths.display(root, diagnostic.file()) + ReportPaths.context(diagnostic))
            .entrySet()) {
      List<Row> rows = new ArrayList<>();
      for (Diagnostic diagnostic : file.getValue()) {
        addRows(diagnostic, options, width, rows);
      }
      writeTable(new Row("Line", ReportText.line(file.getKey()), GREEN), rows, options, out);
    }
    if (!result.generalErrors().isEmpty()) {
      List<Row> rows = new ArrayList<>();
      result.generalErrors().forEach(error -> addWrapped("", "", error, width, rows));
      writeTable(new Row("", "Error", GREEN), rows, options, out);
    }
    int errors = result.diagnostics().size() + result.generalErrors().size();
    String verdict =
        errors == 0
            ? " [OK] No errors "
            : " [ERROR] Found " + errors + (errors == 1 ? " error " : " errors ");
    out.append(errors == 0 ? "\n" : "")
        .append(
            options.colour()
                ? styled(verdict, errors == 0 ? "30;42" : "37;41", options)
                : verdict.stripTrailing())
        .append("\n\n");
  }

  private static void addRows(
      Diagnostic diagnostic, ReportOptions options, int width, List<Row> rows) {
    addWrapped(Integer.toString(diagnostic.line()), "", diagnostic.message(), width, rows);
    if (diagnostic.canBeIgnored()) {
      rows.add(new Row("", "🪪  " + ReportText.line(diagnostic.identifier()), DIM));
    }
    diagnostic.tip().ifPresent(tip -> addWrapped("", "💡  ", tip, width, rows));
    Optional<String> link = options.config().string("editorUrl");
    if (link.isPresent()) {
      String title = options.config().string("editorUrlTitle").map(text -> text + " ").orElse("");
      String filled =
          (title + link.get())
              .replace("%line%", Integer.toString(diagnostic.line()))
              .replace("%relFile%", ReportPaths.relative(diagnostic, options))
              .replace("%file%", FilePaths.text(diagnostic.file()));
      rows.add(new Row("", "✏️  " + ReportText.line(filled), DIM));
    }
    SourceExcerpt excerpt = SourceExcerpt.of(diagnostic, width - 4);
    if (excerpt != null) {
      rows.add(new Row("", "| " + excerpt.code(), PLAIN));
      rows.add(new Row("", "| " + excerpt.underline(), RED));
    }
  }

  private static void addWrapped(
      String label, String icon, String text, int width, List<Row> rows) {
    String indent = " ".repeat(Columns.of(icon));
    boolean first = true;
    for (String paragraph : text.split("\n", -1)) {
      for (String line : Columns.wrap(paragraph, width - indent.length())) {
        rows.add(
            new Row(first ? label : "", (first ? icon : indent) + ReportText.line(line), PLAIN));
        first = false;
      }
    }
  }

  private static void writeTable(Row header, List<Row> rows, ReportOptions options, Appendable out)
      throws IOException {
    int labels = header.label().length();
    int texts = Columns.of(header.text());
    for (Row row : rows) {
      labels = Math.max(labels, row.label().length());
      texts = Math.max(texts, Math.min(Columns.of(row.text()), options.width()));
    }
    String rule = " " + "-".repeat(labels + 2) + " " + "-".repeat(texts + 2) + " \n";
    out.append(rule).append(line(header, labels, texts, options)).append(rule);
    for (Row row : rows) {
      out.append(line(row, labels, texts, options));
    }
    out.append(rule).append('\n');
  }

  private static String line(Row row, int labels, int texts, ReportOptions options) {
    return "  "
        + row.label()
        + " ".repeat(labels - row.label().length() + 3)
        + styled(row.text(), row.style(), options)
        + " ".repeat(Math.max(0, texts - Columns.of(row.text())) + 2)
        + "\n";
  }

  private static String styled(String text, String style, ReportOptions options) {
    return options.colour() && !style.isEmpty() ? "\033[" + style + "m" + text + "\033[0m" : text;
  }

  private static Path commonDirectory(List<Path> files, Path fallback) {
    Path common = FilePaths.commonDirectory(files.stream().map(FilePaths::directoryOf).toList());
    return common == null || common.getParent() == null ? fallback : common;
  }
}
