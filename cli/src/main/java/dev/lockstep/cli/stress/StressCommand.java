package dev.lockstep.cli.stress;

import dev.lockstep.cli.option.GateOptions;
import dev.lockstep.cli.option.OutOption;
import dev.lockstep.cli.option.Subcommand;
import dev.lockstep.cli.option.SubjectOptions;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.render.ReportFolder;
import dev.lockstep.internal.stress.run.RaceEngine;
import dev.lockstep.internal.stress.run.Stress;
import dev.lockstep.internal.terminal.ProgressBar;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.report.Finding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Races threads on one subject. */
@Command(
    name = "stress",
    description = "Race threads: show the damage, or judge a claim of thread safety.",
    footer = {
      "  lockstep stress java.util.HashMap",
      "  lockstep stress --create 'new LinkedHashMap<>(16, 0.75f, true)' --budget 10s",
      "  lockstep stress --classpath target/classes --trait thread-safe com.acme.MyMap",
      "  lockstep stress --engine lincheck java.util.concurrent.ConcurrentSkipListMap"
    })
public final class StressCommand extends Subcommand {
  @Mixin SubjectOptions subject = new SubjectOptions();

  @Option(
      names = "--budget",
      paramLabel = "TIME|COUNT",
      description =
          "How long to race, as in 2m or 5000000. Default: ${DEFAULT-VALUE}, plus start-up.")
  String budget = Stress.DEFAULT_BUDGET;

  @Option(
      names = "--engine",
      paramLabel = "jcstress|lincheck",
      description = "Only sample real threads, or only explore interleavings. Default: both.")
  @Nullable String engine;

  @Mixin OutOption out = new OutOption();
  @Mixin GateOptions gateOptions = new GateOptions();

  @Override
  protected ExitStatus run(Terminal terminal) {
    RaceRequest races = new RaceRequest(subject.search.seed(), budget, RaceEngine.named(engine));

    Gate gate = gateOptions.open();
    ReportFolder folder = out.open();
    Origin origin = subject.resolve();
    Result result;
    try (Worker worker = new Worker(origin.location().jvmArgs());
        ProgressBar bar = new ProgressBar(terminal)) {
      bar.milestone(0, 0, "Starting");
      result = races.run(origin, worker, folder.path(), new ProgressByTenths(bar));
    }
    new RaceTable(terminal).print(result.races());
    return gate.publish("stress", result, folder, terminal);
  }

  /** Moves the bar, and gives a log a line for every tenth. */
  private static final class ProgressByTenths implements Progress {
    private final ProgressBar bar;
    private int shown;
    private double done;
    private String news = "";

    ProgressByTenths(ProgressBar bar) {
      this.bar = bar;
    }

    @Override
    public void advanced(double fraction) {
      int tenths = (int) (fraction * 10);
      if (tenths > shown) {
        shown = tenths;
        bar.milestone(tenths, fraction, "Racing: " + 10 * tenths + "%");
      }
      done = fraction;
      bar.show(fraction, news.isEmpty() ? "Racing" : news);
    }

    @Override
    public void found(Finding finding) {
      news = "Found " + finding.id();
      bar.milestone(news, done, news);
    }
  }
}
