package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Finding;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the finding for a call whose work has grown. A plain Java file cannot count branches, so
 * its reproducer takes the time instead.
 */
final class CliffWriter {
  /** Well below the allowance for work, as a call's fixed costs weigh more in time. */
  private static final int SLOWDOWN = 3;

  private static final int ROUNDS = 300;

  private final Profile profile;
  private final SpreadItems items;
  private final LoopSource script;

  CliffWriter(Profile profile, SpreadItems items) {
    this.profile = profile;
    this.items = items;
    this.script =
        new LoopSource(profile, items.keyTypeName(), Literals.typeName(items.valueType().type()));
  }

  /** The variable that holds the subject. */
  String name() {
    return script.name();
  }

  /** Shows the first of the cliffs, and names the calls of the others. */
  Finding finding(Law law, List<WorkGrowth.Cliff> cliffs) {
    WorkGrowth.Cliff shown = cliffs.get(0);
    String size = String.valueOf(shown.dear().size());
    List<String> steps = new ArrayList<>(script.fill(size, "key(i)", items.valueSource("i")));
    if (shown.dear().left() < shown.dear().size()) {
      steps.add(drain(size, String.valueOf(shown.dear().left())));
    }
    steps.add(
        LoopSource.loop(
            String.valueOf(CheapCall.TURNS),
            shown
                .call()
                .source()
                .replaceAll("(?<!\\.)\\bsize\\b", size)
                .replace("sink = first; ", "")
                .replace("sink = ", "")));
    return script.finding(
        law,
        cliffs.stream().map(cliff -> cliff.call().operation()).distinct().toList(),
        steps,
        "at most " + shown.allowance() + " branches in a call of " + shown.call().operation(),
        shown.dearWork() + " (" + shown.cheapWork() + " " + shown.cheap() + ")",
        members(shown));
  }

  private String drain(String size, String left) {
    return "for (int i = "
        + size
        + " - 1; i >= "
        + left
        + "; i--) "
        + MeteredInstance.removalSource(profile, name(), "i");
  }

  private String members(WorkGrowth.Cliff cliff) {
    List<String> timing = new ArrayList<>(script.fill("size", "key(i)", items.valueSource("i")));
    timing.addAll(
        List.of(
            drain("size", "left"),
            "long best = Long.MAX_VALUE;",
            "for (int round = 0; round < " + ROUNDS + "; round++) {",
            "  long start = System.nanoTime();",
            "  " + LoopSource.loop(String.valueOf(CheapCall.TURNS), cliff.call().source()),
            "  best = Math.min(best, System.nanoTime() - start);",
            "}",
            "return best / " + CheapCall.TURNS + ".0;"));
    return "static volatile Object sink;\n"
        + items.keySource()
        + "\n"
        + LoopSource.method("static double nanosPerCall(int size, int left)", timing)
        + "\n"
        + LoopSource.main(
            List.of(
                "double cheap = Double.MAX_VALUE, dear = Double.MAX_VALUE;",
                "for (int turn = 0; turn < 3; turn++) {",
                "  dear = Math.min(dear, " + timingOf(cliff.dear()) + ");",
                "  cheap = Math.min(cheap, " + timingOf(cliff.cheap()) + ");",
                "}",
                "System.out.println(\"Nanoseconds per call: \" + cheap + \" "
                    + cliff.cheap()
                    + ", \" + dear + \" "
                    + cliff.dear()
                    + "\");",
                "System.exit(dear > " + SLOWDOWN + " * cheap ? 1 : 0);"));
  }

  private static String timingOf(WorkGrowth.Past past) {
    return "nanosPerCall(" + past.size() + ", " + past.left() + ")";
  }
}
