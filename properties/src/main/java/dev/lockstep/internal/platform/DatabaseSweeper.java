package dev.lockstep.internal.platform;

import java.io.File;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/**
 * Lockstep brings jqwik's test engine along, which writes a database into the user's project even
 * when it has no property to run. This deletes that file if it records nothing. Turning the
 * database off would take it from those who write jqwik properties too.
 */
public final class DatabaseSweeper implements TestExecutionListener {
  /** The header of an object stream. */
  private static final int EMPTY_BYTES = 4;

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    sweep(new File(".jqwik-database"));
  }

  static void sweep(File database) {
    if (database.isFile() && database.length() <= EMPTY_BYTES) {
      boolean unused = database.delete();
    }
  }
}
