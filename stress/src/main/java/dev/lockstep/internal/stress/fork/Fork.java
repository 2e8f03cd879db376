package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Sets up a fork from its {@link Assignment}, when jcstress first makes a sample. */
final class Fork {
  static final Fork INSTANCE = start();

  private final List<Lane> lanes;
  private final UnjudgedInstances unjudged = new UnjudgedInstances();

  private Fork(List<Lane> lanes) {
    this.lanes = lanes;
  }

  Sample nextSample() {
    return new Sample(lanes.get(ThreadLocalRandom.current().nextInt(lanes.size())), unjudged);
  }

  private static Fork start() {
    CurrentJvm.haltWithParent();
    // jcstress would keep every line that a talkative subject prints, and put it in its report.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    try {
      return start(Path.of("").toAbsolutePath());
    } catch (IOException e) {
      throw new IllegalStateException("the fork could not read its assignment", e);
    }
  }

  private static Fork start(Path directory) throws IOException {
    Assignment assignment = Assignment.readFrom(directory);
    SubjectRequest request = assignment.request();
    ClassLoader loader = request.isolatedLoader();
    // jcstress's threads inherit it, and a subject may look for its services there.
    Thread.currentThread().setContextClassLoader(loader);
    Profile profile = Profiler.profile(request.subject(loader), request.claims().resolve(loader));
    List<Scenario> scenarios = Scenarios.of(profile, assignment.resizeSizes(), assignment.seed());
    if (Assignment.fingerprint(scenarios, profile.kind()) != assignment.fingerprint()) {
      throw new IllegalStateException("probing gave other traits than before; declare them");
    }
    ForkJournal journal = new ForkJournal(directory);
    Set<Integer> hung = journal.hungScenarios();
    List<Lane> lanes =
        assignment.chosen().stream()
            .filter(index -> !hung.contains(index))
            .map(index -> new Lane(index, profile, scenarios.get(index)))
            .toList();
    if (lanes.isEmpty()) {
      throw new IllegalStateException("every scenario hangs");
    }
    Thread sentry = new Thread(new Sentry(lanes, Scenarios.isJudged(profile), journal), "sentry");
    sentry.setDaemon(true);
    sentry.start();
    Fork fork = new Fork(lanes);
    Runtime.getRuntime().addShutdownHook(new Thread(fork.unjudged::closeAll));
    return fork;
  }
}
