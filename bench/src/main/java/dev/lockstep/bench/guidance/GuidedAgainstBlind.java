package dev.lockstep.bench.guidance;

import static java.util.Objects.requireNonNull;

import dev.lockstep.cli.artifact.Artifacts;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Check;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.document.CodeCoverage;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.load.SubjectRequest;
import java.util.List;

/**
 * Prints, as Markdown, the branches that guided search covers, and blind search with more steps.
 */
public final class GuidedAgainstBlind {
  private static final int MORE = 10;

  private record Row(String artifact, String className) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(
              "org.apache.commons:commons-collections4:4.6.0",
              "org.apache.commons.collections4.list.TreeList"),
          new Row(
              "org.apache.commons:commons-collections4:4.6.0",
              "org.apache.commons.collections4.map.Flat3Map"),
          new Row(
              "org.eclipse.collections:eclipse-collections:13.0.0",
              "org.eclipse.collections.impl.set.mutable.UnifiedSet"),
          new Row("it.unimi.dsi:fastutil:8.5.19", "it.unimi.dsi.fastutil.objects.ObjectAVLTreeSet"),
          new Row("org.agrona:agrona:2.6.0", "org.agrona.collections.Object2ObjectHashMap"));

  private GuidedAgainstBlind() {}

  /** An argument is the guided search's budget, in steps. */
  public static void main(String[] args) {
    long steps = args.length == 0 ? Budget.DEFAULT.steps() : Budget.parse(args[0]).steps();
    System.out.printf(
        "| Class | Branches | Guided | Blind | Blind, %d times the steps |%n|---|--:|--:|--:|--:|%n",
        MORE);
    for (Row row : ROWS) {
      CodeCoverage guided = coverage(row, steps, true);
      System.out.printf(
          "| `%s` | %d | %d | %d | %d |%n",
          row.className.substring(row.className.lastIndexOf('.') + 1),
          guided.branches(),
          guided.covered(),
          coverage(row, steps, false).covered(),
          coverage(row, MORE * steps, false).covered());
    }
  }

  private static CodeCoverage coverage(Row row, long steps, boolean guided) {
    Settings settings =
        new Settings(
            Settings.DEFAULT_SEED,
            Budget.steps(steps),
            Runtime.getRuntime().availableProcessors(),
            true,
            false,
            guided);
    List<String> classPath = Artifacts.resolve(List.of(row.artifact), false, name -> {});
    return GuardedLoader.usingProbed(
        new SubjectRequest(classPath, row.className, null, ClaimWords.NONE),
        (subject, claims) ->
            requireNonNull(Check.run(subject, claims, settings, Progress.NONE).reach().coverage()));
  }
}
