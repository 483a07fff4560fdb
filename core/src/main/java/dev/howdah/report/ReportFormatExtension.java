package dev.howdah.report;

import dev.howdah.extension.Extension;

/** A report format that {@code --error-format} and {@code errorFormat} can name. */
public interface ReportFormatExtension extends ReportFormat, Extension {
  /** It hides a built-in format of the same name. */
  String name();
}
