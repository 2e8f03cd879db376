package dev.lockstep.cli.option;

import dev.lockstep.internal.check.Settings;
import dev.lockstep.report.CannotCheckException;
import java.util.concurrent.ThreadLocalRandom;
import picocli.CommandLine.Option;

/** The seed of a search. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N|random",
      description = "Default: " + Settings.DEFAULT_SEED + ", so that a run repeats exactly.")
  String text = String.valueOf(Settings.DEFAULT_SEED);

  /** The seed; a random one is drawn once. */
  public long value() {
    if (text.equals("random")) {
      text = String.valueOf(ThreadLocalRandom.current().nextInt(1_000_000_000));
    }
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new CannotCheckException(
          "Cannot read the seed '" + text + "'. Give a whole number, or 'random'.");
    }
  }
}
