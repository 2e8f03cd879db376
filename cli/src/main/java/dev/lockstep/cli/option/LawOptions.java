package dev.lockstep.cli.option;

import dev.lockstep.internal.check.LawIds;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The laws that are switched off. */
public final class LawOptions {
  @Option(
      names = "--no-law",
      paramLabel = "LAW",
      split = ",",
      description = "Switch a law off; 'lockstep laws' lists them. Repeatable.")
  List<String> lawsOff = new ArrayList<>();

  /** Throws {@link CannotCheckException} for an id that names no law. */
  public List<String> ids() {
    LawIds.requireKnown(lawsOff, RaceLaw.ids());
    return lawsOff;
  }
}
