package dev.lockstep.cli.scan;

import dev.lockstep.cli.check.SearchRequest;
import dev.lockstep.cli.document.Coverage;
import dev.lockstep.cli.document.Document;
import dev.lockstep.cli.document.Location;
import dev.lockstep.cli.gate.Gate;
import dev.lockstep.cli.option.GateOptions;
import dev.lockstep.cli.option.LawOptions;
import dev.lockstep.cli.option.LocationOptions;
import dev.lockstep.cli.option.OutOption;
import dev.lockstep.cli.option.SeedOption;
import dev.lockstep.cli.render.ReportFolder;
import dev.lockstep.cli.render.TerminalReport;
import dev.lockstep.cli.scan.Discovery.Candidate;
import dev.lockstep.cli.terminal.ProgressBar;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks every collection of a library. */
@Command(
    name = "scan",
    description = "Find every public collection class in a library, and check each.",
    footer = {
      "  lockstep scan --artifact org.apache.commons:commons-collections4:4.5.0",
      "  lockstep scan --classpath target/classes --exclude '*Legacy*' --baseline lockstep.baseline",
      "  lockstep scan --artifact it.unimi.dsi:fastutil:8.5.15 --include it.unimi.dsi.fastutil.ints \\",
      "      --shard 1/4 --out shard-1"
    })
public final class ScanCommand implements Callable<Integer> {
  @Spec CommandSpec command = CommandSpec.create();
  @Mixin LocationOptions locationOptions = new LocationOptions();

  @Option(
      names = "--include",
      paramLabel = "PATTERN",
      split = ",",
      description = "Only this class or package; * stands for any text. Repeatable.")
  List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      split = ",",
      description = "Leave out this class or package. Repeatable.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N; 'lockstep merge' joins the reports.")
  String shardText = "1/1";

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many worker JVMs run at once. Default: one a core, 8 at most.")
  int jobs = Math.min(8, Runtime.getRuntime().availableProcessors());

  @Mixin SeedOption seed = new SeedOption();

  @Option(
      names = "--budget",
      paramLabel = "TIME|STEPS",
      description = "How long to search each class. Default: auto, which is up to 300000 steps.")
  String budget = Budget.AUTO;

  @Mixin LawOptions laws = new LawOptions();
  @Mixin OutOption out = new OutOption();
  @Mixin GateOptions gateOptions = new GateOptions();

  @Override
  public Integer call() throws InterruptedException {
    if (locationOptions.isEmpty()) {
      throw new CannotCheckException(
          "Nothing to scan. Name a library with --artifact or --classpath.");
    } else if (jobs < 1 || jobs > 256) {
      throw new CannotCheckException("Cannot run " + jobs + " jobs. Give --jobs 1 to 256.");
    }
    Terminal terminal = Terminal.of(command);
    Shard shard = Shard.parse(shardText);
    SearchRequest search = new SearchRequest(seed.value(), budget, 1);
    ClaimWords claims = new ClaimWords(null, List.of(), List.of(), null, null, laws.ids());
    Gate gate = gateOptions.open();
    ReportFolder folder = out.open();
    Location location = locationOptions.resolve(terminal);
    NameFilter filter = new NameFilter(includes, excludes);
    Discovery.Found found = discover(location, filter);

    List<Candidate> mine = shard.of(found.candidates());
    List<String> stale =
        filter.isEmpty() ? gate.subjectsOtherThan(names(found.candidates())) : List.of();
    Coverage plan =
        new Coverage(
            shard.count(), List.of(shard.index()), shard.of(found.skipped()), names(mine), stale);
    ScanResults tally = new ScanResults(gate, folder, plan);
    try (ProgressBar bar = new ProgressBar(terminal)) {
      bar.show(0, mine.size() + " classes");
      Thread onInterrupt =
          new Thread(
              () -> {
                bar.close();
                tally.save();
                terminal.err().println("lockstep: What had finished is in " + folder.path() + ".");
              });
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      try {
        new WorkerPool(mine, location, claims, search, tally, bar).run(jobs);
      } finally {
        remove(onInterrupt);
      }
    }
    Document document = tally.save();
    new TerminalReport(terminal, folder.path(), document).print();
    gate.saveBaseline(tally.results(), terminal);
    return document.status().code();
  }

  private static Discovery.Found discover(Location location, NameFilter filter) {
    try (Worker worker = new Worker(location.jvmArgs())) {
      Discovery.Found found = worker.run(new Discovery(location, filter), Progress.NONE);
      if (found.candidates().isEmpty() && found.skipped().isEmpty()) {
        throw new CannotCheckException(
            "Found no public Map or Collection class. Check "
                + (filter.isEmpty() ? "--artifact and --classpath." : "--include and --exclude."));
      }
      return found;
    }
  }

  private static List<String> names(List<Candidate> candidates) {
    return candidates.stream().map(Candidate::className).toList();
  }

  private static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook is at work.
    }
  }
}
