package dev.lockstep.cli.option;

import dev.lockstep.internal.gate.Gate;
import dev.lockstep.report.CannotCheckException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which findings fail a run. */
public final class GateOptions {
  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Accept the findings and pin the traits that this file lists.")
  @Nullable Path baseline;

  @Option(
      names = "--update-baseline",
      description = "Write this run's findings and inferred traits to the baseline.")
  boolean update;

  @Option(names = "--strict", description = "Fail on notes too.")
  boolean strict;

  /** Call it before the work, as it refuses a baseline that cannot be read. */
  public Gate open() {
    if (update && baseline == null) {
      throw new CannotCheckException(
          "--update-baseline has no file to write. Name one with --baseline FILE.");
    }
    return new Gate(baseline, update, strict);
  }
}
