package dev.lockstep.cli.replay;

import dev.lockstep.cli.option.LocationOptions;
import dev.lockstep.cli.option.Subcommand;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.cli.worker.WorkerLostException;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.PlainText;
import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.internal.terminal.Terminal.Style;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says which of a report's findings are still there. */
@Command(
    name = "replay",
    description =
        "Run a report's programs again, on another version too, and say which still fail.",
    footer = {
      "  lockstep replay lockstep-report/report.json",
      "  lockstep replay lockstep-report --artifact org.apache.commons:commons-collections4:4.6.0"
    })
public final class ReplayCommand extends Subcommand {

  @Parameters(paramLabel = "REPORT", description = "A report.json, or the folder that holds it.")
  Path report = Path.of("");

  @Mixin LocationOptions locationOptions = new LocationOptions();

  @Option(names = "--strict", description = "Fail on notes too.")
  boolean strict;

  private enum Outcome {
    STILL_FAILS("still fails", Style.RED),
    FAILS_OTHERWISE("fails otherwise", Style.RED),
    FIXED("fixed", Style.GREEN),
    UNKNOWN("could not replay", Style.YELLOW),
    NO_PROGRAM("no program", Style.FAINT);

    private final String words;
    private final Style style;

    Outcome(String words, Style style) {
      this.words = words;
      this.style = style;
    }
  }

  private record Replayed(Outcome outcome, String detail, boolean failsRun) {}

  @Override
  protected ExitStatus run(Terminal terminal) {
    Document document = ReportJson.read(report);
    strict |= document.strict();
    List<SubjectEntry> subjects =
        document.subjects().stream().filter(each -> !each.findings().isEmpty()).toList();
    if (subjects.stream()
        .flatMap(each -> each.findings().stream())
        .allMatch(each -> each.program() == null)) {
      throw new CannotCheckException(
          report
              + " holds no finding with a program. Run 'lockstep "
              + document.command()
              + "' again.");
    }
    Map<Location, List<SubjectEntry>> byLocation =
        subjects.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.origin().location(), LinkedHashMap::new, Collectors.toList()));
    List<Replayed> all = new ArrayList<>();
    byLocation.forEach(
        (stored, group) -> {
          Location location = locationOptions.resolveOr(stored);
          List<String> jvmArgs = new ArrayList<>(List.of(HeapGuard.JVM_ARG));
          jvmArgs.addAll(location.jvmArgs());
          try (Worker worker = new Worker(jvmArgs)) {
            group.forEach(subject -> all.addAll(replay(subject, location, worker, terminal)));
          }
        });
    return conclude(all, terminal);
  }

  private List<Replayed> replay(
      SubjectEntry subject, Location location, Worker worker, Terminal terminal) {
    terminal.out().println(terminal.paint(Style.BOLD, subject.name()));
    List<Replayed> all = new ArrayList<>();
    for (FindingEntry stored : subject.findings()) {
      Replayed now = replay(stored, subject.origin().at(location), worker);
      String label = terminal.paint(now.outcome.style, "%-16s".formatted(now.outcome.words));
      terminal.out().printf("  %s %-8s  %s%n", label, stored.label(), stored.id());
      if (!now.detail.isEmpty()) {
        terminal.out().println(" ".repeat(29) + PlainText.line(now.detail));
      }
      all.add(now);
    }
    return all;
  }

  private Replayed replay(FindingEntry stored, Origin origin, Worker worker) {
    if (stored.program() == null) {
      return new Replayed(Outcome.NO_PROGRAM, "", false);
    }
    Finding now;
    try {
      now =
          worker
              .run(
                  new ReplayTask(origin.request(), origin.location().jvmArgs(), stored.finding()),
                  Progress.NONE)
              .finding();
    } catch (CannotCheckException | WorkerLostException e) {
      return new Replayed(Outcome.UNKNOWN, String.valueOf(e.getMessage()), false);
    }
    if (now == null) {
      return new Replayed(Outcome.FIXED, "", false);
    }
    String detail = "expected " + now.expected() + ", was " + now.actual();
    return now.id().equals(stored.id())
        ? new Replayed(Outcome.STILL_FAILS, detail, stored.fails(strict))
        : new Replayed(
            Outcome.FAILS_OTHERWISE,
            now.id() + ": " + detail,
            !stored.accepted() && now.level().fails(strict));
  }

  private static ExitStatus conclude(List<Replayed> all, Terminal terminal) {
    Map<Outcome, Long> counts =
        all.stream()
            .collect(Collectors.groupingBy(Replayed::outcome, TreeMap::new, Collectors.counting()));
    terminal.out().println();
    terminal
        .out()
        .println(
            counts.entrySet().stream()
                .map(count -> count.getKey().words + ": " + count.getValue())
                .collect(Collectors.joining(", ")));
    if (counts.containsKey(Outcome.NO_PROGRAM)) {
      terminal.out().println("Only a new run can tell whether a finding with no program is fixed.");
    }
    if (all.stream().anyMatch(Replayed::failsRun)) {
      return ExitStatus.FAILS;
    }
    return counts.containsKey(Outcome.UNKNOWN) ? ExitStatus.COULD_NOT_CHECK : ExitStatus.CONFORMS;
  }
}
