package dev.lockstep.cli.stress;

import dev.lockstep.cli.option.GateOptions;
import dev.lockstep.cli.option.OutOption;
import dev.lockstep.cli.option.SeedOption;
import dev.lockstep.cli.option.SubjectOptions;
import dev.lockstep.cli.option.Terminals;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.cli.worker.WorkerLostException;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.render.ReportFolder;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.internal.stress.result.RaceResult;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.terminal.ProgressBar;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Races two threads on one subject. */
@Command(
    name = "stress",
    description = "Race two threads: show the damage, or judge a claim of thread safety.",
    footer = {
      "  lockstep stress java.util.HashMap",
      "  lockstep stress --create 'new LinkedHashMap<>(16, 0.75f, true)' --budget 10s",
      "  lockstep stress --classpath target/classes --trait thread-safe com.acme.MyMap"
    })
public final class StressCommand implements Callable<Integer> {
  @Spec CommandSpec command = CommandSpec.create();
  @Mixin SubjectOptions subject = new SubjectOptions();
  @Mixin SeedOption seed = new SeedOption();

  @Option(
      names = "--budget",
      paramLabel = "TIME|SAMPLES",
      description =
          "How long to race, as in 2m or 5000000. Default: ${DEFAULT-VALUE}, plus start-up.")
  String budget = "48s";

  @Mixin OutOption out = new OutOption();
  @Mixin GateOptions gateOptions = new GateOptions();

  @Override
  public Integer call() {
    Terminal terminal = Terminals.of(command);
    if (Budget.parse(budget).adaptive()) {
      throw new CannotCheckException("Races have no budget 'auto'. Give a time such as 2m.");
    }
    long chosenSeed = seed.value();
    Gate gate = gateOptions.open();
    ReportFolder folder = out.open();
    Origin origin = subject.resolve(terminal);
    List<String> jvmArgs = origin.location().jvmArgs();
    String directory = folder.path().resolve("jcstress").toAbsolutePath().toString();
    StressReport seen;
    try (Worker worker = new Worker(jvmArgs);
        ProgressBar bar = new ProgressBar(terminal)) {
      bar.milestone(0, "Starting jcstress");
      StressTask task = new StressTask(origin.request(), jvmArgs, chosenSeed, budget, directory);
      seen = worker.run(task, new ProgressByTenths(bar));
    } catch (WorkerLostException e) {
      Result lost = Result.bare(origin, chosenSeed, List.of());
      return gate.publish(
          "stress", lost.inconclusive(String.valueOf(e.getMessage())), folder, terminal);
    }
    List<RaceEntry> races = seen.races().stream().map(StressCommand::entry).toList();
    new RaceTable(terminal).print(races);
    List<String> lawsOff = origin.claims().lawsOff();
    Result result =
        Result.of(origin, Findings.only(law -> !lawsOff.contains(law), seen.report()))
            .withRaces(races);
    if (!seen.doubts().isEmpty()) {
      result = result.inconclusive("Inconclusive. " + String.join(" ", seen.doubts()));
    }
    return gate.publish("stress", result, folder, terminal);
  }

  private static RaceEntry entry(RaceResult race) {
    List<RaceEntry.Outcome> outcomes =
        race.outcomes().stream()
            .map(it -> new RaceEntry.Outcome(it.name(), it.harmful(), it.count(), it.example()))
            .toList();
    return new RaceEntry(race.name(), race.scenario(), race.samples(), race.overlapped(), outcomes);
  }

  /** Moves the bar, and gives a log a line for every tenth. */
  private static final class ProgressByTenths implements Progress {
    private final ProgressBar bar;
    private int shown;

    ProgressByTenths(ProgressBar bar) {
      this.bar = bar;
    }

    @Override
    public void advanced(double fraction) {
      int tenths = (int) (fraction * 10);
      if (tenths > shown) {
        shown = tenths;
        bar.milestone(fraction, "Racing: " + 10 * tenths + "%");
      }
      bar.show(fraction, fraction > 0 ? "Racing" : "Starting jcstress");
    }

    @Override
    public void found(Finding finding) {
      // Races are judged only once all counts are in.
    }
  }
}
