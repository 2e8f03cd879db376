package dev.lockstep.internal.render;

import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.internal.document.CodeCoverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.PlainText;
import dev.lockstep.internal.document.Reach;
import dev.lockstep.internal.document.SharedFinding;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.internal.subject.MethodCounts;
import dev.lockstep.internal.subject.OwnMethods;
import dev.lockstep.report.Report;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sentences that every format shares, as plain text. */
final class Wording {
  private static final int MOST_METHODS = 8;

  private static final int FIRST_LINES = 12;
  private static final int LAST_LINES = 24;

  private Wording() {}

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String percent(double percent) {
    return percent > 0 && percent < 0.05 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", percent);
  }

  static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** The outcome in a sentence, such as "Fails: 2 failing findings, 1 note." */
  static String headline(Document document, List<SharedFinding> faults) {
    long failing = faults.stream().filter(each -> each.finding().fails(document.strict())).count();
    long accepted = faults.stream().filter(each -> each.finding().accepted()).count();
    long notes = faults.size() - failing - accepted;
    List<String> parts = new ArrayList<>();
    for (SubjectEntry subject : document.subjects()) {
      if (subject.shortfall() != null) {
        parts.add("the mutation score is below the threshold");
      }
    }
    if (failing > 0) {
      parts.add(count(failing, "failing finding"));
    }
    if (notes > 0) {
      parts.add(count(notes, "note"));
    }
    if (accepted > 0) {
      parts.add(number(accepted) + " accepted by the baseline");
    }
    if (isSurvey(document)) {
      long doubts = document.subjects().stream().filter(each -> each.error() != null).count();
      parts.add(count(document.subjects().size() - doubts, "class") + " checked");
      parts.add(number(document.coverage().skipped().size()) + " skipped");
      if (doubts > 0) {
        parts.add(number(doubts) + " inconclusive");
      }
    }
    return verdict(document) + (parts.isEmpty() ? "" : ": " + String.join(", ", parts)) + ".";
  }

  private static String verdict(Document document) {
    return switch (document.status()) {
      case FAILS -> "Fails";
      case COULD_NOT_CHECK -> "Could not check";
      case CONFORMS ->
          document.command().equals("mutate")
              ? "Measured"
              : document.subjects().stream().anyMatch(Wording::wasOnlyObserved)
                  ? "Observed, not judged"
                  : "Passes";
    };
  }

  private static boolean wasRaced(SubjectEntry subject) {
    return !subject.races().isEmpty()
        || subject.laws().stream().anyMatch(law -> law.startsWith("race-"));
  }

  private static boolean wasOnlyObserved(SubjectEntry subject) {
    return !subject.races().isEmpty() && !subject.traits().contains("thread-safe");
  }

  /** Whether the report is about a number of classes, as opposed to one subject. */
  static boolean isSurvey(Document document) {
    return document.command().equals("scan") || document.subjects().size() != 1;
  }

  /** How the subject was checked, by label. */
  static Map<String, String> facts(SubjectEntry subject) {
    Map<String, String> facts = new LinkedHashMap<>();
    boolean map = subject.kind().endsWith("Map");
    facts.put("Made by", subject.origin().className() == null ? "" : creation(subject));
    facts.put("Checked as", subject.kind());
    facts.put(map ? "Keys" : "Elements", String.join(", ", subject.keyTypes()));
    facts.put("Values", map ? String.join(", ", subject.valueTypes()) : "");
    facts.put("Declared", String.join(", ", subject.declaredTraits()));
    facts.put("Inferred", String.join(", ", subject.inferredTraits()));
    String effort =
        count(subject.steps(), subject.reach() == null && wasRaced(subject) ? "sample" : "step");
    facts.put("Search", (subject.steps() == 0 ? "" : effort + ", ") + "seed " + subject.seed());
    Reach reach = subject.reach();
    facts.put("Reach", reach == null ? "" : "up to " + count(reach.largestSize(), "element"));
    facts.put("Methods", methods(List.of(subject)));
    if (reach != null) {
      addOwnMethods(reach.ownMethods(), facts);
      addCoverage(reach, facts);
    }
    Report.SecondOpinion testlib = subject.secondOpinion();
    if (testlib.run() + testlib.skipped() > 0) {
      facts.put(
          "Testlib",
          "%s of guava-testlib run, %s failed, %s skipped"
              .formatted(count(testlib.run(), "test"), testlib.failed(), testlib.skipped()));
    }
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  /** How far the public methods of all these subjects were checked; empty if none was counted. */
  static String methods(List<SubjectEntry> subjects) {
    return subjects.stream()
        .map(SubjectEntry::reach)
        .filter(Objects::nonNull)
        .map(Reach::methods)
        .filter(Objects::nonNull)
        .reduce(MethodCounts::plus)
        .map(
            sum ->
                "%s public: %s judged against a reference, %s only called, %s left out"
                    .formatted(
                        number(sum.all()),
                        number(sum.modelled()),
                        number(sum.onlyCalled()),
                        number(sum.leftOut())))
        .orElse("");
  }

  /** The line that sums up the methods of a survey's classes, if they were counted. */
  static List<String> totals(Document document) {
    String methods = isSurvey(document) ? methods(document.subjects()) : "";
    return methods.isEmpty() ? List.of() : List.of("Methods of all classes, " + methods + ".");
  }

  private static void addOwnMethods(OwnMethods.@Nullable Listing own, Map<String, String> facts) {
    if (own != null) {
      List<String> paired =
          own.paired().entrySet().stream()
              .map(each -> each.getKey() + " = " + each.getValue())
              .sorted(Comparator.comparing(each -> each.contains(").")))
              .toList();
      facts.put("Own methods", firstOf(paired, "; ", "on the page"));
      List<String> called = Objects.requireNonNullElse(own.called(), List.of());
      facts.put("Only called", firstOf(called, ", ", "on the page"));
      facts.put(
          "Unchecked",
          firstOf(
              Stream.concat(own.unclear().stream(), own.unknown().stream())
                  .filter(each -> !called.contains(each))
                  .toList(),
              ", ",
              "on the page"));
    }
  }

  /** By each of the subject's own methods, what it is held to or why it is not checked. */
  static Map<String, String> ownMethods(SubjectEntry subject) {
    Reach reach = subject.reach();
    OwnMethods.Listing own = reach == null ? null : reach.ownMethods();
    Map<String, String> methods = new LinkedHashMap<>();
    if (own != null) {
      methods.putAll(own.paired());
      own.unclear()
          .forEach(each -> methods.put(each, "unchecked: a probe confirmed no one meaning"));
      own.unknown().forEach(each -> methods.put(each, "unchecked: no meaning is known or stated"));
      for (String each : Objects.requireNonNullElse(own.called(), List.<String>of())) {
        methods.put(
            each,
            own.unclear().contains(each)
                ? "only called: a probe confirmed no one meaning"
                : "only called: no meaning is known or stated");
      }
    }
    return methods;
  }

  private static String firstOf(List<String> all, String separator, String whereTheRestIs) {
    String first =
        PlainText.line(String.join(separator, all.subList(0, Math.min(MOST_METHODS, all.size()))));
    return all.size() <= MOST_METHODS
        ? first
        : first + separator + "and " + (all.size() - MOST_METHODS) + " more " + whereTheRestIs;
  }

  private static void addCoverage(Reach reach, Map<String, String> facts) {
    facts.put("Blind", reach.blind() == null ? "" : PlainText.line(reach.blind()));
    CodeCoverage coverage = reach.coverage();
    if (coverage != null) {
      List<String> methods = coverage.methodsNeverEntered();
      facts.put(
          "Coverage",
          "%,d of %,d branches of its classes".formatted(coverage.covered(), coverage.branches()));
      facts.put("Not entered", firstOf(methods, ", ", "in report.json"));
    }
  }

  private static String creation(SubjectEntry subject) {
    String create = subject.origin().create();
    return create == null ? "" : PlainText.line(create);
  }

  /** The program with its outcome as a comment; the middle of a long one is left to the file. */
  static List<String> listing(FindingEntry finding) {
    return shortened(finding.finding().listing());
  }

  static List<String> shortened(List<String> lines) {
    int omitted = lines.size() - FIRST_LINES - LAST_LINES;
    if (omitted < 2) {
      return lines;
    }
    List<String> kept = new ArrayList<>(lines.subList(0, FIRST_LINES));
    kept.add("// ... " + count(omitted, "more step") + "; report.json has them all");
    kept.addAll(lines.subList(FIRST_LINES + omitted, lines.size()));
    return kept;
  }

  /** What the report is about: the subject, or the libraries. */
  static String title(Document document) {
    if (!isSurvey(document)) {
      return document.subjects().get(0).name();
    }
    String libraries =
        document.subjects().stream()
            .map(subject -> subject.origin().location())
            .flatMap(
                at ->
                    Stream.concat(
                        at.artifacts().stream(),
                        at.paths().stream().map(path -> new File(path).getName())))
            .distinct()
            .collect(Collectors.joining(", "));
    return libraries.isEmpty()
        ? count(document.subjects().size(), "subject")
        : PlainText.line(libraries);
  }

  /** A class name or expression without its packages. */
  static String shortName(String name) {
    return name.replaceAll("\\b(?:[a-z]\\w*+\\.)++(?=[A-Z])", "");
  }

  static String where(SharedFinding fault) {
    return fault.cases().size() > 1 ? spread(fault) : fault.subject().name();
  }

  /** Introduces the list of the classes that have a fault. */
  static String spread(SharedFinding fault) {
    String origin = fault.inheritedFrom();
    return "In "
        + count(fault.cases().size(), "class")
        + (origin == null ? "" : ", from " + origin);
  }

  /** The shell command that runs a reproducer. */
  static String command(SubjectEntry subject, String file) {
    Location location = subject.origin().location();
    List<String> words = new ArrayList<>(List.of("java"));
    words.addAll(location.jvmArgs());
    if (!location.classPath().isEmpty()) {
      words.addAll(List.of("-cp", String.join(File.pathSeparator, location.classPath())));
    }
    words.add(file);
    return words.stream().map(Wording::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    String plain =
        word.codePoints()
            .mapToObj(each -> PlainText.line(Character.toString(each)))
            .collect(Collectors.joining());
    return plain.matches("[\\w@%+=:,./-]+") ? plain : "'" + plain.replace("'", "'\\''") + "'";
  }

  /** What a reader must know beside the findings: doubts first, then stale baseline entries. */
  static List<String> warnings(Document document) {
    List<String> warnings = new ArrayList<>();
    if (document.incomplete() != null) {
      warnings.add(document.incomplete());
    }
    for (SubjectEntry subject : document.subjects()) {
      String prefix = isSurvey(document) ? subject.name() + ": " : "";
      if (subject.error() != null) {
        warnings.add(prefix + subject.error());
      }
      if (subject.shortfall() != null) {
        warnings.add(prefix + subject.shortfall());
      }
    }
    for (SubjectEntry subject : document.subjects()) {
      for (String entry : subject.staleBaseline()) {
        warnings.add(
            BaselineVerdict.describeStale(entry, subject.name()) + " --update-baseline drops it.");
      }
    }
    for (String name : document.coverage().staleSubjects()) {
      warnings.add("The baseline's subject " + name + " is not in this scan.");
    }
    return warnings;
  }
}
