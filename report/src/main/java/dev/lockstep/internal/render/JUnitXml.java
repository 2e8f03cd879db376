package dev.lockstep.internal.render;

import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.MutationEntry;
import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.document.SubjectEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The report as CI servers read tests: a suite for each subject, and a test for each law. */
final class JUnitXml {
  private JUnitXml() {}

  @SuppressWarnings("UnusedMethod") // The template calls them.
  private record Suite(String name, List<Test> tests) {
    long total() {
      return tests.size();
    }

    long failures() {
      return count("failure");
    }

    long errors() {
      return count("error");
    }

    long skipped() {
      return count("skipped");
    }

    private long count(String element) {
      return tests.stream().filter(test -> test.element.equals(element)).count();
    }
  }

  /** The element is failure, error or skipped; or empty for a test that passed. */
  private record Test(String title, String element, String message, String text) {}

  static String print(Document document) {
    List<Suite> suites = new ArrayList<>();
    for (SubjectEntry subject : document.subjects()) {
      suites.add(new Suite(subject.name(), tests(subject, document.strict())));
    }
    for (Coverage.Skipped skipped : document.coverage().skipped()) {
      suites.add(
          new Suite(skipped.name(), List.of(new Test("check", "skipped", skipped.reason(), ""))));
    }
    if (document.incomplete() != null || document.subjects().isEmpty()) {
      String why = document.incomplete() == null ? "Nothing was checked." : document.incomplete();
      suites.add(new Suite("lockstep", List.of(new Test(document.command(), "error", why, why))));
    }
    return Templates.fill("junit.xml", Map.of("suites", suites));
  }

  private static List<Test> tests(SubjectEntry subject, boolean strict) {
    List<Test> tests = new ArrayList<>();
    subject.lawsAndBroken().forEach(law -> tests.add(test(law, subject.findingsOf(law), strict)));
    for (RaceEntry race : subject.races()) {
      String outcomes =
          race.outcomes().stream()
              .map(each -> each.name() + ": " + Wording.percent(race.percent(each)))
              .collect(Collectors.joining("\n"));
      tests.add(new Test("race: " + race.name(), "", "", outcomes));
    }
    if (subject.mutation() != null) {
      for (MutationEntry.Suite suite : subject.mutation().suites()) {
        String score =
            Wording.percent(suite.score()) + " of " + Wording.count(suite.mutants(), "mutant");
        tests.add(new Test("mutation score: " + suite.name(), "", "", score));
      }
    }
    if (subject.shortfall() != null) {
      tests.add(new Test("threshold", "failure", subject.shortfall(), subject.shortfall()));
    }
    if (subject.error() != null) {
      tests.add(new Test("conclusive", "error", subject.error(), subject.error()));
    }
    return tests;
  }

  private static Test test(String law, List<FindingEntry> findings, boolean strict) {
    String text = findings.stream().map(JUnitXml::describe).collect(Collectors.joining("\n\n"));
    String failing =
        findings.stream()
            .filter(finding -> finding.fails(strict))
            .map(FindingEntry::id)
            .collect(Collectors.joining(", "));
    if (!failing.isEmpty()) {
      return new Test(law, "failure", failing, text);
    }
    return findings.stream().anyMatch(FindingEntry::accepted)
        ? new Test(law, "skipped", "Accepted by the baseline", text)
        : new Test(law, "", "", text);
  }

  private static String describe(FindingEntry finding) {
    return "%s  %s\n%s\n\n%s%s"
        .formatted(
            finding.label(),
            finding.id(),
            finding.rule(),
            String.join("\n", Wording.listing(finding)),
            finding.reproducer() == null ? "" : "\n\nReproducer: " + finding.reproducer());
  }
}
