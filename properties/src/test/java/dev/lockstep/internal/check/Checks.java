package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Short checks, for tests. */
final class Checks {
  static final Settings SHORT = settings(1, 40_000, 2);

  private Checks() {}

  static Report of(Supplier<?> factory, String... traits) {
    return like(null, factory, traits);
  }

  /** For a fault that needs a call which is seldom made. */
  static Report longer(Supplier<?> factory, String... traits) {
    return of(
        Subject.of("subject", null, factory),
        Claims.parse(null, List.of(traits), List.of(), List.of(), List.of()),
        settings(1, 150_000, 2));
  }

  static Report like(Class<?> like, Supplier<?> factory, String... traits) {
    return of(
        Subject.of("subject", null, factory),
        Claims.parse(like, List.of(traits), List.of(), List.of(), List.of()),
        SHORT);
  }

  static Report of(Subject subject, Claims claims, Settings settings) {
    return result(subject, claims, settings).report();
  }

  /** The whole result, for a subject with a public constructor that reproducers can call. */
  static CheckResult result(Class<?> type, String... traits) {
    Claims claims = Claims.parse(null, List.of(traits), List.of(), List.of(), List.of());
    return result(Subject.of(Constructors.find(type).orElseThrow()), claims, SHORT);
  }

  static CheckResult result(Supplier<?> factory, Settings settings) {
    return result(Subject.of("subject", null, factory), Claims.NONE, settings);
  }

  /**
   * Many fixtures are slow, and are instrumented only if an earlier test of this JVM has happened
   * to do that. So the laws that count branches are off. So is retention, which costs a full
   * garbage collection.
   */
  static CheckResult result(Subject subject, Claims claims, Settings settings) {
    Set<String> off = new HashSet<>(claims.lawsOff());
    off.addAll(List.of(Law.COST_GROWTH.id(), Law.COST_AFTER_DRAIN.id(), Law.RETENTION.id()));
    return Check.run(subject, claims.withLawsOff(off), settings, Progress.NONE);
  }

  static List<String> traits(Report report) {
    return report.traits().stream().map(Report.HeldTrait::name).toList();
  }

  static Settings settings(long seed, long steps, int threads) {
    return new Settings(seed, Budget.steps(steps), threads, true, false);
  }

  static List<String> ids(List<Finding> findings) {
    return findings.stream().map(Finding::id).toList();
  }

  /** The one finding that fails the run. */
  static Finding only(Report report) {
    assertThat(failures(report)).hasSize(1);
    return failures(report).get(0);
  }

  /**
   * The findings that fail the run, less the one that a proxy of any JDK list has from Java 21 on:
   * see docs/defects.md.
   */
  static List<Finding> failures(Report report) {
    return report.failures(false).stream()
        .filter(finding -> !finding.id().matches("iterator/.*reversed.*listIterator.*"))
        .toList();
  }
}
