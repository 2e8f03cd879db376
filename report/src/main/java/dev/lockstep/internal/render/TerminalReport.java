package dev.lockstep.internal.render;

import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.PlainText;
import dev.lockstep.internal.document.SharedFinding;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.internal.terminal.Terminal.Style;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A report as the terminal shows it. Races and mutation scores are for their commands to print. */
public final class TerminalReport {
  private static final int MOST_ALSO_SEEN = 12;
  private final Terminal terminal;
  private final PrintWriter out;
  private final Path folder;
  private final Document document;
  private final boolean survey;

  public TerminalReport(Terminal terminal, Path folder, Document document) {
    this.terminal = terminal;
    this.out = terminal.out();
    this.folder = folder;
    this.document = document;
    this.survey = Wording.isSurvey(document);
  }

  public void print() {
    List<SharedFinding> faults = SharedFinding.in(document);
    if (survey) {
      printSkipped();
    } else {
      printSubject(document.subjects().get(0));
    }
    List<SharedFinding> brief = faults.stream().filter(this::isBrief).toList();
    faults.stream().filter(fault -> !isBrief(fault)).forEach(this::printFault);
    brief.forEach(this::printBriefly);
    if (!brief.isEmpty()) {
      out.println();
    }
    Wording.totals(document).forEach(out::println);
    for (String warning : Wording.warnings(document)) {
      out.println(terminal.paint(Style.YELLOW, "! ") + warning);
    }
    String headline = Wording.headline(document, faults);
    out.println(
        switch (document.status()) {
          case CONFORMS -> terminal.paint(Style.GREEN, terminal.symbol("✓ ", "+ ") + headline);
          case FAILS -> terminal.paint(Style.RED, terminal.symbol("✗ ", "x ") + headline);
          case COULD_NOT_CHECK -> terminal.paint(Style.YELLOW, "! " + headline);
        });
    out.println("  Report: " + PlainText.line(folder.resolve(ReportFolder.PAGE).toString()));
  }

  /** Notes would bury the failures, or a library's totals, so then they are left to the page. */
  private boolean isBrief(SharedFinding fault) {
    boolean crowded = survey || document.status() == ExitStatus.FAILS;
    return fault.finding().accepted() || (crowded && !fault.finding().fails(document.strict()));
  }

  private void printSubject(SubjectEntry subject) {
    out.println(terminal.paint(Style.BOLD, subject.name()));
    Wording.facts(subject).forEach((label, text) -> out.printf("  %-11s %s%n", label, text));
    subject.remarks().forEach(remark -> out.println("  " + remark));
    if (!subject.inferredTraits().isEmpty() && document.command().equals("check")) {
      out.println(
          terminal.paint(
              Style.FAINT,
              "  An inferred trait fails no run, unless it is an order from a JDK superclass. Pin it with --trait, --like or --baseline."));
    }
    out.println();
  }

  /** The classes that a scan has left out, by reason. */
  public void printSkipped() {
    Map<String, List<String>> byReason = new TreeMap<>();
    for (Coverage.Skipped skipped : document.coverage().skipped()) {
      byReason.computeIfAbsent(skipped.reason(), reason -> new ArrayList<>()).add(skipped.name());
    }
    byReason.forEach(
        (reason, names) -> {
          out.println(terminal.paint(Style.BOLD, "Skipped: ") + reason);
          names.forEach(name -> out.println("  " + name));
          out.println();
        });
  }

  private void printFault(SharedFinding fault) {
    FindingEntry finding = fault.finding();
    out.println(title(finding));
    out.println("  " + finding.rule());
    out.println();
    Wording.listing(finding).forEach(line -> out.println("    " + line));
    out.println();
    List<String> footer = new ArrayList<>();
    if (survey) {
      footer.add(Wording.spread(fault) + ":");
      fault.cases().forEach(each -> footer.add("  " + each.subject().name()));
    }
    if (!finding.alsoSeenIn().isEmpty()) {
      List<String> all = finding.alsoSeenIn();
      footer.add(
          "Also seen in: "
              + String.join(", ", all.subList(0, Math.min(all.size(), MOST_ALSO_SEEN)))
              + (all.size() > MOST_ALSO_SEEN
                  ? ", and " + (all.size() - MOST_ALSO_SEEN) + " more"
                  : ""));
    }
    if (finding.reproducer() != null) {
      String file = folder.resolve(finding.reproducer()).toString();
      footer.add("Run it: " + Wording.command(fault.subject(), file));
    }
    footer.forEach(line -> out.println("  " + line));
    if (!footer.isEmpty()) {
      out.println();
    }
  }

  private void printBriefly(SharedFinding fault) {
    String where = Wording.where(fault);
    out.println(title(fault.finding()) + (survey ? "  " + terminal.paint(Style.FAINT, where) : ""));
  }

  private String title(FindingEntry finding) {
    String id = "  " + terminal.paint(Style.BOLD, finding.id());
    if (finding.accepted()) {
      return terminal.paint(Style.FAINT, "- accepted") + id;
    }
    return finding.fails(document.strict())
        ? terminal.paint(Style.RED, terminal.symbol("✗ ", "x ") + finding.level()) + id
        : terminal.paint(Style.YELLOW, "- " + finding.level()) + id;
  }
}
