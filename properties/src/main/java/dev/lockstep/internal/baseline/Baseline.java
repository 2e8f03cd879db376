package dev.lockstep.internal.baseline;

import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a team has accepted of its subjects, so that only news fails its build. */
public final class Baseline {
  static final String TRAIT = "trait ";
  static final String ACCEPT = "accept ";

  /** The line that gives the format, with the comments at the top of the file. */
  final Comments head = new Comments();

  final SortedMap<String, Section> sections = new TreeMap<>();

  /** The comments after the last entry. */
  final List<String> tail = new ArrayList<>();

  /** Makes one that accepts nothing. */
  public Baseline() {}

  /** Throws {@link CannotCheckException} if the file is missing, too large or malformed. */
  public static Baseline read(Path file) {
    return BaselineFormat.parse(TextFile.read(file), file);
  }

  /** Makes the file accept just what these reports show. Other subjects stay as they are. */
  public static void update(Path file, Collection<Report> reports) {
    Baseline baseline = Files.exists(file) ? read(file) : new Baseline();
    reports.forEach(baseline::accept);
    try {
      TextFile.replace(file, BaselineFormat.print(baseline));
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot write the baseline " + file + " (" + e + "). Give a file in a writable folder.");
    }
  }

  /** Accepts the findings of the report and pins its inferred traits, in memory. */
  public void accept(Report report) {
    Set<String> entries = new TreeSet<>();
    for (Report.HeldTrait trait : report.traits()) {
      if (!trait.declared()) {
        entries.add(TRAIT + trait.name());
      }
    }
    for (Finding finding : report.findings()) {
      entries.add(entry(finding));
    }
    sections.computeIfAbsent(key(report.name()), name -> new Section()).keepOnly(entries);
  }

  /** Holds the report against what is accepted and pinned for its subject. */
  public BaselineVerdict judge(Report report) {
    return BaselineVerdict.of(report, entriesOf(report));
  }

  /**
   * The report with only what is new. Stale entries go to the log, as a test has no other voice.
   */
  public Report news(Report report) {
    BaselineVerdict verdict = judge(report);
    for (String entry : verdict.stale()) {
      System.getLogger("dev.lockstep")
          .log(System.Logger.Level.WARNING, BaselineVerdict.describeStale(entry, report.name()));
    }
    return verdict.report();
  }

  /** As {@link #judge}, for a run that broke off: it only tells known findings from new ones. */
  public BaselineVerdict judgeFindings(Report report) {
    Set<String> entries = new TreeSet<>(entriesOf(report));
    entries.retainAll(report.findings().stream().map(Baseline::entry).toList());
    return BaselineVerdict.of(report, entries);
  }

  private Set<String> entriesOf(Report report) {
    return sections.getOrDefault(key(report.name()), new Section()).entries.keySet();
  }

  /** The subjects of the file that are not among these. */
  public List<String> subjectsOtherThan(Collection<String> names) {
    Set<String> others = new TreeSet<>(sections.keySet());
    names.forEach(name -> others.remove(key(name)));
    return List.copyOf(others);
  }

  static String entry(Finding finding) {
    return ACCEPT + key(finding.id());
  }

  /** A name as the file holds it: on one line, and with nothing that would start a comment. */
  static String key(String name) {
    return BaselineFormat.tidy(name).replace(" #", "#");
  }
}
