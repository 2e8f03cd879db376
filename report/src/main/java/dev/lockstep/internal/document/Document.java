package dev.lockstep.internal.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run's report. Within a format, fields may be added, but never renamed or removed.
 *
 * @param command the one that made the results, such as {@code check}
 * @param lockstep the version of Lockstep
 * @param java the version of Java
 * @param incomplete why the report is not the whole story; null if it is
 */
public record Document(
    int format,
    String command,
    String lockstep,
    String java,
    boolean strict,
    @Nullable String incomplete,
    List<SubjectEntry> subjects,
    Coverage coverage) {
  public static final int FORMAT = 1;

  public Document {
    command = PlainText.line(command);
    lockstep = PlainText.line(lockstep);
    java = PlainText.line(java);
    incomplete = PlainText.optional(incomplete);
    subjects = numbered(subjects);
    requireNonNull(coverage);
  }

  /** A report made by this Lockstep, on this Java. */
  public static Document of(
      String command,
      boolean strict,
      @Nullable String incomplete,
      List<SubjectEntry> subjects,
      Coverage coverage) {
    String java = System.getProperty("java.version");
    return new Document(FORMAT, command, version(), java, strict, incomplete, subjects, coverage);
  }

  /** The version of the running Lockstep, which only a jar knows. */
  public static String version() {
    return requireNonNullElse(Document.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  public ExitStatus status() {
    if (subjects.stream().anyMatch(subject -> subject.fails(strict))) {
      return ExitStatus.FAILS;
    }
    boolean doubt = incomplete != null || subjects.stream().anyMatch(each -> each.error() != null);
    return doubt || subjects.isEmpty() ? ExitStatus.COULD_NOT_CHECK : ExitStatus.CONFORMS;
  }

  /** Names the reproducers afresh, so a path that came from a stored report is never written to. */
  private static List<SubjectEntry> numbered(List<SubjectEntry> subjects) {
    List<SubjectEntry> numbered = new ArrayList<>();
    int count = 0;
    for (SubjectEntry subject : subjects) {
      List<FindingEntry> findings = new ArrayList<>();
      for (FindingEntry finding : subject.findings()) {
        findings.add(finding.numbered(finding.source() == null ? 0 : ++count));
      }
      numbered.add(subject.with(findings));
    }
    return List.copyOf(numbered);
  }
}
