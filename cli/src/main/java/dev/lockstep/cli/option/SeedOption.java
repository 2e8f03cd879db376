package dev.lockstep.cli.option;

import dev.lockstep.internal.check.Seeds;
import dev.lockstep.internal.check.Settings;
import picocli.CommandLine.Option;

/** The seed of a search. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N|random",
      description = "Default: " + Settings.DEFAULT_SEED + ", so that a run repeats exactly.")
  String text = String.valueOf(Settings.DEFAULT_SEED);

  public long value() {
    return Seeds.parse(text);
  }
}
