package dev.howdah.cli;

import dev.howdah.AnalysisListener;
import java.nio.file.Path;

/** Shows on standard error how far the analysis is. */
final class Progress implements AnalysisListener, AutoCloseable {
  private static final int BAR_WIDTH = 30;

  enum Style {
    NONE,
    BAR,
    FILE_NAMES
  }

  private final Terminal terminal;
  private final Style style;
  private int total;
  private int done;
  private String shown = "";

  Progress(Terminal terminal, Style style) {
    this.terminal = terminal;
    this.style = style;
  }

  @Override
  public synchronized void analysisStarted(int fileCount) {
    total = fileCount;
    draw();
  }

  @Override
  public void fileStarted(Path file) {
    if (style == Style.FILE_NAMES) {
      terminal.say(file.toString());
    }
  }

  @Override
  public synchronized void fileFinished(Path file) {
    done++;
    if (done * 100L / total != (done - 1) * 100L / total) {
      draw();
    }
  }

  private void draw() {
    if (style == Style.BAR && total > 0) {
      int filled = done * BAR_WIDTH / total;
      shown =
          " [" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total;
      terminal.err().append('\r').append(shown).flush();
    }
  }

  @Override
  public synchronized void close() {
    if (!shown.isEmpty()) {
      terminal.err().append('\r').append(" ".repeat(shown.length())).append('\r').flush();
    }
  }
}
