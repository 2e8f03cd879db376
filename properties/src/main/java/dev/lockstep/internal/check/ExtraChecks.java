package dev.lockstep.internal.check;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.cost.CostLaws;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.probe.JdkSuperclass;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.search.Bug;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.testlib.TestlibResult;
import dev.lockstep.internal.testlib.TestlibSuite;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checks that are no generated programs: the cost laws, and guava-testlib's tests. */
final class ExtraChecks {
  /** Null if java.util cannot fill the subject, which all these checks need. */
  private final @Nullable Profile profile;

  private final Claims claims;
  private final List<String> remarks = new ArrayList<>();
  private List<Law> costLaws = List.of();
  private List<Finding> costs = List.of();
  private @Nullable Supplier<TestlibResult> prepared;
  private @Nullable TestlibResult testlib;

  ExtraChecks(Profile profile, Claims claims) {
    this.claims = claims;
    this.profile = Profiler.throughJavaUtil(profile, claims).orElse(null);
  }

  /** Starts to build guava-testlib's suite: on another thread if there is a core for one. */
  void prepareTestlib(int threads) {
    if (profile != null) {
      prepared =
          TestlibSuite.prepare(profile, threads > 1 ? ExtraChecks::inBackground : Runnable::run);
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "lockstep-testlib");
    thread.setDaemon(true);
    thread.start();
  }

  /** Leaves out, with a remark, what the deadline has no room for. */
  void take(boolean withTestlib) {
    if (profile == null) {
      return;
    } else if (!Deadline.run(Deadline.share(0.3), () -> measureCosts(profile))) {
      remarks.add("The cost laws were left out, as the time ran out.");
    }
    if (withTestlib) {
      testlib =
          Deadline.within(null, prepared == null ? () -> TestlibSuite.run(profile) : prepared)
              .orElse(null);
      if (testlib == null || testlib.wasCutShort()) {
        remarks.add("The time ran out before guava-testlib had run all its tests.");
      }
    }
  }

  private void measureCosts(Profile profile) {
    CostLaws laws = new CostLaws(profile);
    costs = laws.check(claims);
    costLaws = laws.applicable();
  }

  void leaveOut() {
    remarks.add(
        "The cost laws and guava-testlib were left out, as a call that never returns could not be stopped.");
  }

  /** The findings that those of the search do not explain. */
  List<Finding> beyond(List<Bug> bugs, List<Finding> known) {
    List<Finding> news = new ArrayList<>(costs);
    news.removeIf(cost -> isKnownBroken(cost.operation(), bugs));
    if (testlib != null) {
      news.addAll(
          sparingTheJdks(testlib.beyond(Stream.concat(known.stream(), news.stream()).toList())));
    }
    return news;
  }

  /** What a call costs or retains is no news while it does not do its job. */
  private static boolean isKnownBroken(String operation, List<Bug> bugs) {
    return bugs.stream()
        .anyMatch(
            bug ->
                bug.failure().culprit().law().isContract()
                    && (bug.failure().culprit().operation().equals(operation)
                        || bug.seenIn().contains(operation)));
  }

  /** Makes a note of each test that the subject's JDK superclass fails too. */
  private List<Finding> sparingTheJdks(List<Finding> findings) {
    if (findings.stream().noneMatch(finding -> finding.level() == Level.CONTRACT)) {
      return findings;
    }
    return Deadline.within(
            null,
            () ->
                JdkSuperclass.standIn(requireNonNull(profile))
                    .map(jdk -> sparing(jdk, findings))
                    .orElse(findings))
        .orElse(findings);
  }

  private static List<Finding> sparing(JdkSuperclass.StandIn jdk, List<Finding> findings) {
    List<Finding> inherited = TestlibSuite.run(jdk.profile()).findings();
    return findings.stream()
        .map(
            finding ->
                finding.level() == Level.CONTRACT
                        && inherited.stream()
                            .anyMatch(other -> other.steps().equals(finding.steps()))
                    ? Findings.weighed(
                        finding, Level.NOTE, finding.rule() + FindingWriter.sameIn(jdk.name()))
                    : finding)
        .toList();
  }

  List<Law> costLaws() {
    return costLaws;
  }

  boolean ranTestlib() {
    return testlib != null;
  }

  Report.SecondOpinion counts() {
    return testlib == null ? new Report.SecondOpinion(0, 0, 0) : testlib.counts();
  }

  List<String> remarks() {
    return remarks;
  }
}
