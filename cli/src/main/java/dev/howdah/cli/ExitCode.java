package dev.howdah.cli;

/** How a command ends. */
final class ExitCode {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int MISUSE = 2;

  private ExitCode() {}
}
