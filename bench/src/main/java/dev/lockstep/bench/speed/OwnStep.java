package dev.lockstep.bench.speed;

import dev.lockstep.cli.artifact.Artifacts;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Measures a step through a library's own method against the same step through java.util. */
public final class OwnStep {
  private static final String LIBRARY = "it.unimi.dsi:fastutil:8.5.19";
  private static final String MAP = "it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap";
  private static final List<String> OF_JAVA_UTIL =
      List.of(
          "map.put(key,value)", "map.get(anyKey)", "map.containsKey(anyKey)", "map.remove(anyKey)");
  private static final List<String> OWN =
      List.of(
          "own.put(int,int):put",
          "own.get(int):get",
          "own.containsKey(int):contains",
          "own.remove(int):remove");
  private static final int LENGTH = 1000;
  private static final int PROGRAMS = 2000;
  private static final int ROUNDS = 7;

  private OwnStep() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    SubjectRequest request =
        new SubjectRequest(
            Artifacts.resolve(List.of(LIBRARY), false, name -> {}), MAP, null, ClaimWords.NONE);
    String line =
        GuardedLoader.using(
            request, (subject, claims) -> compare(Profiler.profile(subject, claims)));
    System.out.println(line);
  }

  private static String compare(Profile profile) {
    List<Step> plain = program(OF_JAVA_UTIL.stream().map(Catalog::get).toList());
    List<Step> own =
        program(OWN.stream().map(id -> Repertoire.of(profile).find(id).orElseThrow()).toList());
    double[][] nanos = new double[2][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      nanos[0][round] = nanosForAStep(profile, plain);
      nanos[1][round] = nanosForAStep(profile, own);
    }
    Stream.of(nanos).forEach(Arrays::sort);
    double ofJavaUtil = nanos[0][ROUNDS / 2];
    double ofItsOwn = nanos[1][ROUNDS / 2];
    return String.format(
        Locale.ROOT,
        "Own method %.0f ns, java.util %.0f ns: %.2f times (target: at most 2)",
        ofItsOwn,
        ofJavaUtil,
        ofItsOwn / ofJavaUtil);
  }

  private static List<Step> program(List<Operation> operations) {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                Step.of(
                    Step.ROOT,
                    operations.get(random.nextInt(operations.size())),
                    Row.of(random.nextInt(200), random.nextInt(200))))
        .limit(LENGTH)
        .toList();
  }

  private static double nanosForAStep(Profile profile, List<Step> program) {
    long start = System.nanoTime();
    for (int i = 0; i < PROGRAMS; i++) {
      ProgramRun run = new ProgramRun(profile);
      program.forEach(run::perform);
      if (run.steps().size() != LENGTH || !run.violations().isEmpty()) {
        throw new IllegalStateException("A step was skipped or has failed.");
      }
    }
    return (double) (System.nanoTime() - start) / PROGRAMS / LENGTH;
  }
}
