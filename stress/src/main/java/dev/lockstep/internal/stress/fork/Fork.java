package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.stress.judge.RaceJudge;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.subject.Profile;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Sets up a fork from its {@link ForkJournal}, when jcstress first makes a sample. */
final class Fork {
  static final Fork INSTANCE = new Fork();

  private final List<ScenarioRecorder> recorders = new ArrayList<>();
  private final UnjudgedInstances unjudged = new UnjudgedInstances();

  private Fork() {
    CurrentJvm.haltWithParent();
    // jcstress would keep every line that a talkative subject prints, and put it in its report.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    ForkJournal journal = new ForkJournal(Path.of("").toAbsolutePath());
    ForkJournal.Assignment assignment = journal.assignment();
    Profile profile = assignment.subject().profile(assignment.subject().request().isolatedLoader());
    RaceJudge judge = new RaceJudge(profile);
    assignment.scenarios().keySet().removeAll(journal.hungScenarios());
    for (Map.Entry<Integer, String> each : assignment.scenarios().entrySet()) {
      ScenarioVerifier verifier =
          judge.verifier(ScenarioText.read(each.getValue(), profile)).orElse(null);
      if (verifier == null) {
        throw new IllegalStateException("probing gave other traits than before; declare them");
      }
      recorders.add(new ScenarioRecorder(each.getKey(), verifier));
    }
    if (recorders.isEmpty()) {
      throw new IllegalStateException("every scenario hangs");
    }
    ForkMonitor monitor = new ForkMonitor(recorders, journal);
    Thread watcher = new Thread(monitor, "lockstep-fork-monitor");
    watcher.setDaemon(true);
    watcher.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> journal.note(monitor.counts())));
    Runtime.getRuntime().addShutdownHook(new Thread(unjudged::closeAll));
  }

  Sample nextSample() {
    return new Sample(
        recorders.get(ThreadLocalRandom.current().nextInt(recorders.size())), unjudged);
  }
}
