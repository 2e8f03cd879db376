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
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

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

  /** Reads, changes and replaces the file, while no other thread or process does. */
  @SuppressWarnings("try") // The lock is only held.
  public static void edit(Path file, Consumer<Baseline> change) {
    try (UpdateLock lock = UpdateLock.on(file)) {
      Baseline baseline = Files.exists(file) ? read(file) : new Baseline();
      change.accept(baseline);
      TextFile.replace(file, BaselineFormat.print(baseline));
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot write the baseline " + file + " (" + e + "). Give a file in a writable folder.");
    }
  }

  /** Accepts the findings of the report and pins its inferred traits, in memory. */
  public void accept(Report report) {
    accept(List.of(report));
  }

  /** As {@link #accept(Report)}, for several runs on one subject. */
  public void accept(List<Report> runs) {
    Set<String> entries = new TreeSet<>();
    runs.forEach(run -> entries.addAll(entriesFor(run)));
    sections.computeIfAbsent(key(runs.get(0).name()), name -> new Section()).keepOnly(entries);
  }

  /** Turns the subject's section into comments, for the user to delete. */
  public void retire(String subject) {
    Section section = sections.remove(key(subject));
    if (section != null) {
      StringBuilder text = new StringBuilder();
      section.print(key(subject), text);
      text.toString().lines().forEach(line -> tail.add("# gone: " + line));
    }
  }

  public boolean has(String subject) {
    return sections.containsKey(key(subject));
  }

  /** Whether some section has the name of this class with a test's configuration in brackets. */
  public boolean hasConfigurationOf(String className) {
    return sections.keySet().stream().anyMatch(name -> name.startsWith(key(className) + " ["));
  }

  private static Set<String> entriesFor(Report report) {
    Set<String> entries = new TreeSet<>();
    for (Report.HeldTrait trait : report.traits()) {
      if (!trait.declared()) {
        entries.add(TRAIT + trait.name());
      }
    }
    List<String> pins = BaselineVerdict.pinsIn(entries);
    for (Finding finding : report.findings()) {
      if (!BaselineVerdict.isSettledByPin(finding, report, pins)) {
        entries.add(entry(finding));
      }
    }
    return entries;
  }

  /** Holds the report against what is accepted and pinned for its subject. */
  public BaselineVerdict judge(Report report) {
    return judge(report, Map.of());
  }

  /**
   * As {@link #judge(Report)}.
   *
   * @param otherIds by a finding's id, the ids that its bug may have had when it was accepted
   */
  public BaselineVerdict judge(Report report, Map<String, Set<String>> otherIds) {
    return BaselineVerdict.of(report, entriesOf(report), otherIds);
  }

  /** As {@link #judge}, for a run that broke off: it only tells known findings from new ones. */
  public BaselineVerdict judgeFindings(Report report, Map<String, Set<String>> otherIds) {
    Set<String> entries = new TreeSet<>(entriesOf(report));
    entries.retainAll(
        report.findings().stream().flatMap(finding -> entries(finding, otherIds)).toList());
    return BaselineVerdict.of(report, entries, otherIds);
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

  /** The entries of which any one accepts the finding. */
  static Stream<String> entries(Finding finding, Map<String, Set<String>> otherIds) {
    return Stream.concat(
            Stream.of(finding.id()), otherIds.getOrDefault(finding.id(), Set.of()).stream())
        .map(id -> ACCEPT + key(id));
  }

  /** A name as the file holds it: on one line, and with nothing that would start a comment. */
  static String key(String name) {
    return BaselineFormat.tidy(name).replace(" #", "#");
  }
}
