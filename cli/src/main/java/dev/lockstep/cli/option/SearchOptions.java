package dev.lockstep.cli.option;

import dev.lockstep.internal.check.LawIds;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.stress.judge.RaceLaw;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What holds for all the subjects of a run: the laws that are switched off, and the seed. */
public final class SearchOptions {
  @Option(
      names = "--no-law",
      paramLabel = "LAW",
      split = ",",
      description = "Switch a law off; 'lockstep laws' lists them. Repeatable.")
  List<String> lawsOff = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N|random",
      description = "Default: " + Settings.DEFAULT_SEED + ", so that a run repeats exactly.")
  String seed = String.valueOf(Settings.DEFAULT_SEED);

  public List<String> lawsOff() {
    LawIds.requireKnown(lawsOff, RaceLaw.ids());
    return lawsOff;
  }

  public long seed() {
    return Settings.parseSeed(seed);
  }
}
