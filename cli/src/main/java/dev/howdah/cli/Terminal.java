package dev.howdah.cli;

import dev.howdah.report.ReportFormats;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;

/**
 * The surroundings of a command.
 *
 * @param out takes the report and nothing else
 * @param isInteractive whether a person watches, so that colour and a progress bar make sense
 */
record Terminal(
    PrintWriter out,
    PrintWriter err,
    Path workingDirectory,
    Map<String, String> environment,
    boolean isInteractive) {
  /** Says something beside the report. */
  void say(String message) {
    err.print(ReportFormats.printable(message) + "\n");
    err.flush();
  }

  String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}
