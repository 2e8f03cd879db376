package dev.lockstep.internal.terminal;

import dev.lockstep.internal.document.PlainText;

/** One line of progress on standard error, gone when closed. A log gets only the milestones. */
public final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 24;

  /** The label and the bar fit in 80 columns, because a line that wraps cannot be redrawn. */
  private static final int LABEL = 48;

  private static final String ERASE = "\r\033[K";

  private final Terminal terminal;
  private boolean closed;
  private Object lastStage = "";

  public ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Draws the bar at a fraction from 0 to 1. */
  public synchronized void show(double fraction, String label) {
    if (!terminal.interactive() || closed) {
      return;
    }
    double done = Math.max(0, Math.min(1, fraction));
    int full = (int) (done * CELLS);
    String text = PlainText.line(label);
    terminal
        .err()
        .printf(
            "%s%s%s %3d%% %s",
            ERASE,
            terminal.symbol("█", "#").repeat(full),
            terminal.symbol("░", ".").repeat(CELLS - full),
            (int) (done * 100),
            text.length() > LABEL ? text.substring(0, LABEL - 3) + "..." : text)
        .flush();
  }

  /**
   * As {@link #show}. Where no bar can be drawn, the label is printed as a line, unless the last
   * such line was for the same stage.
   */
  public synchronized void milestone(Object stage, double fraction, String label) {
    if (!terminal.interactive() && !closed && !stage.equals(lastStage)) {
      terminal.err().println(PlainText.line(label));
    }
    lastStage = stage;
    show(fraction, label);
  }

  @Override
  public synchronized void close() {
    if (terminal.interactive() && !closed) {
      terminal.err().append(ERASE).flush();
    }
    closed = true;
  }
}
