package dev.howdah.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The entry point of the {@code howdah} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Terminal terminal =
        new Terminal(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Path.of("").toAbsolutePath(),
            System.getenv(),
            isInteractive());
    System.exit(new Cli(terminal).run(args));
  }

  /**
   * The launcher's word counts first. From Java 22 a console tells nothing: redirected output has
   * one too.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    String told = System.getProperty("howdah.terminal");
    return told == null
        ? Runtime.version().feature() < 22 && System.console() != null
        : Boolean.parseBoolean(told);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
  }
}
