package dev.lockstep.cli.option;

import dev.lockstep.internal.render.ReportFolder;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where reports go. */
public final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for reports. Default: lockstep-report.")
  Path folder = Path.of("lockstep-report");

  /** Call it before the work, as it refuses a folder that cannot be written. */
  public ReportFolder open() {
    return ReportFolder.open(folder);
  }
}
