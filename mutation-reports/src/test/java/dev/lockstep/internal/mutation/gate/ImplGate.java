package dev.lockstep.internal.mutation.gate;

import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.mutation.pit.MutationRun;
import dev.lockstep.internal.mutation.pit.PitSettings;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.report.Reasons;
import dev.lockstep.internal.mutation.report.ReportFiles;
import dev.lockstep.internal.mutation.report.Sources;
import dev.lockstep.internal.mutation.score.MutantResult;
import dev.lockstep.internal.mutation.score.MutationScore;
import dev.lockstep.internal.mutation.score.Results;
import dev.lockstep.internal.mutation.score.ResultsReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The steps of the mutation profile before and after pitest-maven. */
public final class ImplGate {
  private static final String PACKAGE = "dev.lockstep.collections.";
  private static final long BUDGET = 40_000;

  /** The gate is on our own tests: what only guava-testlib detects does not count. */
  private static final List<Suite> OURS = List.of(Suite.LOCKSTEP, Suite.TESTS);

  private final MutationWorkspace workspace;
  private final Path impl;

  private ImplGate(MutationWorkspace workspace, Path impl) {
    this.workspace = workspace;
    this.impl = impl;
  }

  public static void main(String[] arguments) throws IOException {
    ImplGate gate =
        new ImplGate(
            new MutationWorkspace(Path.of(arguments[1])), Path.of(arguments[2]).normalize());
    if (arguments[0].equals("run")) {
      gate.run(
          List.of(arguments[3].split(",")),
          Integer.parseInt(arguments[4]),
          Stream.of(arguments[5].split(",")).map(Suite::named).toList(),
          LongStream.rangeClosed(1, Long.parseLong(arguments[6])).boxed().toList(),
          Long.parseLong(arguments[7]));
    } else {
      gate.report(Path.of(arguments[3]), Path.of(arguments[4]), new BigDecimal(arguments[5]));
    }
  }

  private void run(
      List<String> targets, int threads, List<Suite> suites, List<Long> seeds, long matrixBudget) {
    String lru =
        "new %sOrderedHashMap<>(4, 0.75f, true) { protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) { return size() > 20; } }"
            .formatted(PACKAGE);
    List<SubjectRequest> subjects =
        List.of(
            subject("ChainedHashMap", null, "HashMap"),
            subject("OrderedHashMap", null, "LinkedHashMap"),
            subject(
                "OrderedHashMap, LRU", lru, "LinkedHashMap", "access-order", "evicts-eldest=20"),
            subject("IndexedHashMap", null, "LinkedHashMap"),
            subject("StripedHashMap", null, "ConcurrentHashMap"),
            subject("ChainedHashSet", null, "HashSet"),
            subject("OrderedHashSet", null, "LinkedHashSet"),
            // Programs of this length reach neither a table with wide links nor a large tree by
            // themselves.
            subject(
                "OrderedHashMap, presized",
                "new " + PACKAGE + "OrderedHashMap<>(1 << 17)",
                "LinkedHashMap"),
            withKeys(
                subject(
                    "ChainedHashMap, colliding",
                    "new " + PACKAGE + "ChainedHashMap<>()",
                    "HashMap"),
                "i -> (long) i << 32 | i"),
            // Half of the keys collide, so that one stripe grows too large to be copied whole.
            withKeys(
                subject(
                    "StripedHashMap, lopsided",
                    "new " + PACKAGE + "StripedHashMap<>(200)",
                    "ConcurrentHashMap"),
                "i -> (long) i << 32 | (i % 2 == 0 ? i : 0)"));
    workspace.delete();
    List<String> sources = List.of(impl.resolve("src/main/java").toString());
    MutationRun.run(
        new MutationPlan(subjects, suites, seeds, BUDGET, matrixBudget),
        new PitSettings(targets, List.of(), List.of(), sources, List.of(), threads),
        workspace,
        workspace.root().resolve("failure.log"),
        (suite, done, total) -> {});
    // pitest-maven now adds the white-box tests.
    List<Suite> all = Stream.concat(suites.stream(), Stream.of(Suite.TESTS)).toList();
    workspace.save(new MutationPlan(subjects, all, seeds, BUDGET, matrixBudget).compiled());
  }

  private SubjectRequest subject(String name, String create, String like, String... traits) {
    // An order that is not promised must not kill mutants.
    List<String> denied = like.startsWith("Linked") ? List.of() : List.of("insertion-order");
    return new SubjectRequest(
        List.of(impl.resolve("target/classes").toString()),
        PACKAGE + name,
        create,
        new ClaimWords(like, List.of(traits), denied, null, null));
  }

  private static SubjectRequest withKeys(SubjectRequest subject, String keys) {
    ClaimWords claims = subject.claims();
    return new SubjectRequest(
        subject.classPath(),
        subject.className(),
        subject.expression(),
        new ClaimWords(claims.like(), claims.traits(), claims.deniedTraits(), keys, null));
  }

  private void report(Path folder, Path reasonsFile, BigDecimal threshold) throws IOException {
    Results results = ResultsReader.read(workspace);
    Sources sources = new Sources(List.of(impl.resolve("src/main/java")));
    Reasons reasons = Reasons.read(reasonsFile);
    new ReportFiles("Lockstep's own collections", results, sources, reasons)
        .write(folder, List.of());
    for (MutationScore score : results.scores()) {
      System.out.printf(
          "%-30s %4d of %d mutants, %.1f%%%n",
          score.name(), score.detected(), score.mutants(), score.ofAll());
    }
    List<String> unexplained =
        reasons.missing(results.survivors(OURS).stream().map(MutantResult::mutant), sources);
    Path todo = Files.write(workspace.root().resolve("unexplained.tsv"), unexplained);
    if (!unexplained.isEmpty()) {
      System.out.println(unexplained.size() + " survivors have no reason yet: see " + todo);
    }
    if (!results.score(OURS).reaches(threshold)) {
      System.err.println(
          "The mutation score is below " + threshold + "%. See the survivors in " + folder + ".");
      System.exit(1);
    }
  }
}
