package dev.lockstep.cli.scan;

import dev.lockstep.cli.check.SearchRequest;
import dev.lockstep.cli.option.GateOptions;
import dev.lockstep.cli.option.LocationOptions;
import dev.lockstep.cli.option.OutOption;
import dev.lockstep.cli.option.SearchOptions;
import dev.lockstep.cli.option.Subcommand;
import dev.lockstep.cli.stress.RaceRequest;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.PlainText;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.render.ReportFolder;
import dev.lockstep.internal.render.TerminalReport;
import dev.lockstep.internal.stress.run.RaceEngine;
import dev.lockstep.internal.terminal.ProgressBar;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
public final class ScanCommand extends Subcommand {
  private static final String RACE_BUDGET = "12s";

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
      names = "--non-public",
      description = "Also check classes that are package-private or private.")
  boolean nonPublic;

  @Mixin NamedSubjects named = new NamedSubjects();

  /** The plugin scans module by module, and itself sees to it that the whole build is not empty. */
  @Option(names = "--part-of-build", hidden = true)
  boolean partOfBuild;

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

  @Mixin SearchOptions options = new SearchOptions();

  @Option(
      names = "--budget",
      paramLabel = "TIME|STEPS",
      description = "How long to search each class. Default: auto, which is up to 300000 steps.")
  String budget = Budget.AUTO;

  @Option(
      names = "--races",
      description =
          "Also race each class that is thread-safe, as 'stress --budget "
              + RACE_BUDGET
              + "' does.")
  boolean races;

  @Mixin OutOption out = new OutOption();
  @Mixin GateOptions gateOptions = new GateOptions();

  @Override
  protected ExitStatus run(Terminal terminal) throws InterruptedException {
    if (locationOptions.isEmpty() && named.isEmpty() && !partOfBuild) {
      throw new CannotCheckException(
          "Nothing to scan. Name a library with --artifact or --classpath.");
    } else if (jobs < 1 || jobs > 256) {
      throw new CannotCheckException("Cannot run " + jobs + " jobs. Give --jobs 1 to 256.");
    }
    Shard shard = Shard.parse(shardText);
    SearchRequest search = new SearchRequest(options.seed(), budget, 1);
    ClaimWords claims = new ClaimWords(null, List.of(), List.of(), null, null, options.lawsOff());
    Gate gate = gateOptions.open();
    ReportFolder folder = out.open();
    Location location = locationOptions.resolve();
    NameFilter filter = new NameFilter(includes, excludes);
    List<Origin> origins = named.origins(location, options.lawsOff());
    Discovery.Found found = discover(location, filter, gate);
    ScanPlan whole = ScanPlan.of(found, origins, location, claims, filter, gate);
    if (!partOfBuild) {
      requireMatches(found, whole, gate, terminal);
    }
    ScanPlan plan = whole.part(shard);
    ScanResults tally = new ScanResults(gate, folder, plan, shard, options.seed());
    RaceRequest racing =
        races ? new RaceRequest(options.seed(), RACE_BUDGET, RaceEngine.named(null)) : null;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      bar.show(0, plan.entries().size() + " classes");
      Thread onInterrupt =
          new Thread(
              () -> {
                bar.close();
                tally.save();
                terminal.err().println("lockstep: What had finished is in " + folder.path() + ".");
              });
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      try {
        new WorkerPool(plan, search, racing, tally, bar).run(jobs);
      } finally {
        remove(onInterrupt);
      }
    }
    Document document = tally.save();
    boolean emptyModule = partOfBuild && document.subjects().isEmpty();
    TerminalReport report = new TerminalReport(terminal, folder.path(), document);
    if (emptyModule) {
      report.printSkipped();
      terminal.out().println("Found no Map or Collection class that can be checked.");
    } else {
      report.print();
    }
    gate.saveBaseline(tally.results(), terminal);
    return (emptyModule ? ExitStatus.CONFORMS : document.status());
  }

  private Discovery.Found discover(Location location, NameFilter filter, Gate gate) {
    try (Worker worker = new Worker(location.jvmArgs())) {
      return worker.run(
          new Discovery(location, filter, nonPublic, gate.subjectsOtherThan(List.of())),
          Progress.NONE);
    }
  }

  /** A mistyped --include would leave classes unchecked; a mistyped --exclude leaves none. */
  private void requireMatches(Discovery.Found found, ScanPlan plan, Gate gate, Terminal terminal) {
    List<String> names =
        Stream.of(found.names(), plan.names(), plan.missing()).flatMap(List::stream).toList();
    List<String> unmatched = NameFilter.unmatched(includes, names);
    String sought = (nonPublic ? "" : "public ") + "Map or Collection class";
    if (!unmatched.isEmpty()) {
      throw new CannotCheckException(
          "Found no "
              + sought
              + " that matches "
              + String.join(" or ", unmatched)
              + ". Check --include and --exclude.");
    } else if (names.isEmpty() || (gate.updates() && names.equals(plan.missing()))) {
      // A wrong class path must not take every class out of the baseline.
      throw new CannotCheckException(
          "Found no "
              + sought
              + ". Check "
              + (excludes.isEmpty() ? "--artifact and --classpath." : "--exclude."));
    }
    for (String pattern : NameFilter.unmatched(excludes, found.excluded())) {
      terminal
          .err()
          .println("lockstep: --exclude " + PlainText.line(pattern) + " matches no class.");
    }
  }

  private static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook is at work.
    }
  }
}
