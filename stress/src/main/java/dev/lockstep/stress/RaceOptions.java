package dev.lockstep.stress;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.LawIds;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.junit.TestBaseline;
import dev.lockstep.internal.junit.TestProperties;
import dev.lockstep.internal.junit.TestReports;
import dev.lockstep.internal.junit.TestRun;
import dev.lockstep.internal.jvm.TemporaryFolder;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.load.WrittenFactory;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.run.RaceEngine;
import dev.lockstep.internal.stress.run.Stress;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the methods of {@link Races} have set. A copy is changed before it is shared. */
final class RaceOptions {
  /** Tests that run in parallel take turns, as a race takes two cores. */
  private static final Object TWO_CORES = new Object();

  private final Races.Factory factory;
  private final WrittenFactory written;
  final List<String> declared = new ArrayList<>();
  final List<String> denied = new ArrayList<>();
  final List<String> lawsOff = new ArrayList<>();
  final List<String> pairings = new ArrayList<>();
  @Nullable String keys;
  @Nullable String values;
  Set<RaceEngine> engines = RaceEngine.named(null);
  long seed = Settings.DEFAULT_SEED;
  Budget budget = Budget.parse(Stress.DEFAULT_BUDGET);
  boolean strict;
  @Nullable TestBaseline baseline;

  RaceOptions(Races.Factory factory) {
    this.factory = factory;
    this.written = WrittenFactory.passedTo(Races.class, factory, false);
    declared.add(Trait.THREAD_SAFE.id());
  }

  RaceOptions(RaceOptions other) {
    factory = other.factory;
    written = other.written;
    declared.addAll(other.declared);
    denied.addAll(other.denied);
    lawsOff.addAll(other.lawsOff);
    pairings.addAll(other.pairings);
    keys = other.keys;
    values = other.values;
    engines = other.engines;
    seed = other.seed;
    budget = other.budget;
    strict = other.strict;
    baseline = other.baseline;
  }

  /** If it does not gate, the caller only wants the data. */
  TestRun run(boolean gates) {
    LawIds.requireKnown(lawsOff, RaceLaw.ids());
    TestBaseline known = baseline == null ? TestBaseline.usual(gates) : baseline;
    Class<?> type = Profiler.instantiate(Subject.of("the subject", null, factory));
    Subject subject = Subject.of(type.getName(), written.source(type), factory);
    ClaimWords claims = new ClaimWords(null, declared, denied, keys, values, lawsOff, pairings);
    TestReports files = new TestReports("stress", configuration(subject), subject, claims, strict);
    SubjectRequest request =
        new SubjectRequest(files.origin().location().classPath(), type.getName(), null, claims);
    RaceSubject sent = sendable(request);
    Profile profile =
        Profiler.profile(subject, request.resolvedClaims(factory.getClass().getClassLoader()));
    StressReport seen;
    synchronized (TWO_CORES) {
      try (TemporaryFolder folder = new TemporaryFolder()) {
        Budget inForce = TestProperties.budget().orElse(budget);
        seen =
            new Stress(
                    sent,
                    accessFlags(),
                    TestProperties.seed().orElse(seed),
                    inForce,
                    engines,
                    folder.path(),
                    Progress.NONE)
                .run(profile);
      }
    }
    return TestRun.of(seen.toResult(files.origin()), known, files, gates);
  }

  private RaceSubject sendable(SubjectRequest request) {
    try {
      return RaceSubject.of(request, factory);
    } catch (IOException e) {
      throw new CannotCheckException(
          "The factory cannot be sent to another JVM ("
              + Literals.text(e)
              + "). Let it capture only serializable values, and no field of the test.");
    }
  }

  /** The subject needs the same access to the JDK in a fork as it has here. */
  private static List<String> accessFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.matches("--(add-opens=|add-exports=|enable-preview).*"))
        .toList();
  }

  /** The name in a baseline: the class, with all that can change its findings but the effort. */
  private String configuration(Subject subject) {
    Stream<String> claims =
        Stream.of(
                declared.stream().skip(1).map(trait -> "trait " + trait),
                denied.stream().map(trait -> "no-trait " + trait),
                lawsOff.stream().map(law -> "no-law " + law),
                pairings.stream().map(pairing -> "pair " + pairing),
                Stream.ofNullable(keys).map(type -> "keys " + type),
                Stream.ofNullable(values).map(type -> "values " + type))
            .flatMap(words -> words.distinct().sorted());
    return Stream.concat(Stream.of("races", written.label()), claims)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; ", subject.name() + " [", "]"));
  }
}
