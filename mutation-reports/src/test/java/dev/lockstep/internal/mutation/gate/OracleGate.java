package dev.lockstep.internal.mutation.gate;

import dev.lockstep.internal.mutation.report.Reasons;
import dev.lockstep.internal.mutation.report.Sources;
import dev.lockstep.internal.mutation.score.Mutant;
import dev.lockstep.internal.mutation.score.MutantStatus;
import dev.lockstep.internal.mutation.score.PitReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The step after pitest-maven has mutated the oracle: it fails if a survivor has no reason. */
public final class OracleGate {
  private OracleGate() {}

  /** Takes the folder of PIT's report, the sources of spec, and the file of reasons. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Map<Mutant, MutantStatus> all = PitReport.read(folder);
    List<Mutant> survivors =
        all.keySet().stream().filter(mutant -> !all.get(mutant).isDetected()).toList();
    List<String> unexplained =
        Reasons.read(Path.of(arguments[2]))
            .missing(survivors.stream(), new Sources(List.of(Path.of(arguments[1]))));
    Path todo = Files.write(folder.resolve("unexplained.tsv"), unexplained);
    System.out.printf(
        "The tests detect %d of the oracle's %d mutants.%n",
        all.size() - survivors.size(), all.size());
    if (!unexplained.isEmpty()) {
      System.err.println(unexplained.size() + " survivors need a test or a reason: see " + todo);
      System.exit(1);
    }
  }
}
