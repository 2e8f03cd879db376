package dev.lockstep.internal.render;

import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.MutationEntry;
import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.document.SharedFinding;
import dev.lockstep.internal.document.SubjectEntry;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report as a CI job summary. */
final class Markdown {
  /** GitHub refuses a summary above 1 MiB, and a character takes three bytes at most. */
  private static final int LIMIT = 250_000;

  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>&|#~$@]|:(?=\\S)|^[-+]|(?<=www)\\.");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private final Document document;
  private final StringBuilder out = new StringBuilder();
  private boolean cut;

  private Markdown(Document document) {
    this.document = document;
  }

  static String print(Document document) {
    return new Markdown(document).print();
  }

  private String print() {
    List<SharedFinding> faults = SharedFinding.in(document);
    block("## Lockstep " + text(document.command()) + ": " + text(Wording.title(document)));
    block("**" + text(Wording.headline(document, faults)) + "**");
    Wording.totals(document).forEach(total -> block(text(total)));
    Wording.warnings(document).forEach(warning -> block("> " + text(warning)));
    if (!Wording.isSurvey(document)) {
      SubjectEntry subject = document.subjects().get(0);
      bullets(
          Wording.facts(subject).entrySet().stream()
              .map(fact -> fact.getKey() + ": " + fact.getValue()));
      subject.remarks().forEach(remark -> block(text(remark)));
    }
    faults.stream().filter(each -> each.finding().fails(document.strict())).forEach(this::fault);
    table(
        "Findings that do not fail the run",
        "Level | Finding | Where",
        faults.stream()
            .filter(each -> !each.finding().fails(document.strict()))
            .map(
                each -> List.of(each.finding().label(), each.finding().id(), Wording.where(each))));
    document.subjects().forEach(this::measurements);
    table(
        "Skipped",
        "Class | Reason",
        document.coverage().skipped().stream().map(each -> List.of(each.name(), each.reason())));
    return out
        + (cut ? "The rest is too long for a summary; see " + ReportFolder.PAGE + ".\n" : "");
  }

  private void fault(SharedFinding fault) {
    FindingEntry finding = fault.finding();
    block("### " + finding.level() + ": " + text(finding.id()));
    block(text(finding.rule()));
    String code = String.join("\n", Wording.listing(finding));
    int longest =
        BACKTICKS.matcher(code).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    block(fence + "java\n" + code + "\n" + fence);
    if (!finding.alsoSeenIn().isEmpty()) {
      block("Also seen in: " + text(String.join(", ", finding.alsoSeenIn())));
    }
    if (finding.reproducer() != null) {
      block("Reproducer: " + text(finding.reproducer()));
    }
    if (Wording.isSurvey(document)) {
      block(text(Wording.spread(fault)) + ":");
      bullets(fault.cases().stream().map(each -> each.subject().name()));
    }
  }

  private void measurements(SubjectEntry subject) {
    String of = Wording.isSurvey(document) ? " of " + subject.name() : "";
    table(
        "Races" + of,
        "Race | Outcome | Share | Samples",
        subject.races().stream()
            .flatMap(race -> race.outcomes().stream().map(each -> row(race, each))));
    if (subject.mutation() != null) {
      table(
          "Mutation scores" + of,
          "Suite | Score | Of covered | Killed | Timed out | Survived | Not covered | Errors",
          subject.mutation().suites().stream().map(Markdown::row));
    }
  }

  private static List<String> row(RaceEntry race, RaceEntry.Outcome outcome) {
    return List.of(
        race.name(),
        outcome.name() + (outcome.harmful() ? " (harmful)" : ""),
        Wording.percent(race.percent(outcome)),
        Wording.number(outcome.count()));
  }

  private static List<String> row(MutationEntry.Suite suite) {
    return Stream.concat(
            Stream.of(
                suite.name(),
                Wording.percent(suite.score()),
                Wording.percent(suite.coveredScore())),
            suite.counts().stream().map(Wording::number))
        .toList();
  }

  private void table(String title, String columns, Stream<List<String>> rows) {
    List<String> lines =
        rows.map(
                row ->
                    row.stream().map(Markdown::text).collect(Collectors.joining(" | ", "| ", " |")))
            .toList();
    if (!lines.isEmpty()) {
      block("### " + text(title));
      String rule = columns.replaceAll("[^|]+", "---");
      block("| " + columns + " |\n|" + rule + "|\n" + String.join("\n", lines));
    }
  }

  private void bullets(Stream<String> items) {
    block(items.map(item -> "- " + text(item)).collect(Collectors.joining("\n")));
  }

  /** Whole blocks only, so that a summary that is cut leaves no fence open. */
  private void block(String markup) {
    cut |= out.length() + markup.length() > LIMIT;
    if (!cut) {
      out.append(markup).append("\n\n");
    }
  }

  private static String text(String plain) {
    return MARKUP.matcher(plain.strip()).replaceAll("\\\\$0");
  }
}
