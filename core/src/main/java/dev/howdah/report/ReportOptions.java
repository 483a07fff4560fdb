package dev.howdah.report;

import dev.howdah.Config;

/** How a report is presented. Immutable. */
public final class ReportOptions {
  private static final int DEFAULT_WIDTH = 120;

  private final Config config;
  private final boolean colour;
  private final boolean verbose;
  private final int width;

  private ReportOptions(Config config, boolean colour, boolean verbose, int width) {
    this.config = config;
    this.colour = colour;
    this.verbose = verbose;
    this.width = width;
  }

  /** Plain and 120 columns wide, with paths relative to the configuration's working directory. */
  public static ReportOptions of(Config config) {
    return new ReportOptions(config, false, false, DEFAULT_WIDTH);
  }

  public ReportOptions withColour(boolean colour) {
    return new ReportOptions(config, colour, verbose, width);
  }

  /** Adds identifiers to the raw format. */
  public ReportOptions withVerbose(boolean verbose) {
    return new ReportOptions(config, colour, verbose, width);
  }

  /** The number of columns within which the table is kept. */
  public ReportOptions withWidth(int width) {
    return new ReportOptions(config, colour, verbose, width);
  }

  public Config config() {
    return config;
  }

  public boolean colour() {
    return colour;
  }

  public boolean verbose() {
    return verbose;
  }

  public int width() {
    return width;
  }
}
