package dev.lockstep.internal.render;

import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.MutationEntry;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.document.Reach;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.subject.MethodCounts;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Made-up reports that use every part of every format. */
final class SampleReports {
  /** Markup of each format, terminal escapes, a lone surrogate and a megabyte. */
  static final String HOSTILE =
      "</pre><script>document.title='owned'</script><img src=x>]]>&amp;\"' | {{x}}\n```\n# [a](b)"
          + "\0\033[2J\u202e\ud800\uffff"
          + "x".repeat(1 << 20);

  static final Finding ORDER =
      finding(
          Law.REINSERTION,
          Level.PROMISE,
          "put",
          List.of(
              "map.put(\"a\", 1);",
              "map.put(\"b\", 2);",
              "map.put(\"c\", 3);",
              "map.put(\"b\", 4);",
              "map.keySet();"),
          "[\"a\", \"b\", \"c\"]",
          "[\"a\", \"c\", \"b\"]");
  private static final Finding NOTE =
      finding(
          Law.TO_STRING, Level.NOTE, "toString", List.of("map.toString();"), "\"{}\"", "\"MyMap\"");

  private SampleReports() {}

  static Document scan() {
    List<Result> results =
        List.of(
            result("com.acme.BaseMap", ORDER, NOTE),
            result("com.acme.LostMap").inconclusive("The worker JVM died."),
            result("com.acme.SoundMap"),
            result("com.acme.SubMap", ORDER));
    List<Coverage.Skipped> skipped =
        List.of(new Coverage.Skipped("com.acme.AbstractMap", "Abstract."));
    return new Gate()
        .judge("scan", results, null, new Coverage(1, List.of(1), skipped, List.of(), List.of()));
  }

  /** A check of one class, or a scan of several, whose methods were counted. */
  static Document counted(MethodCounts... counts) {
    List<Result> results = new ArrayList<>();
    for (MethodCounts each : counts) {
      Result plain = result("com.acme.Map" + results.size());
      Reach reach = new Reach(9, null, 0, null, null, each);
      results.add(
          Result.of(
              plain.origin(), new CheckResult(plain.report(), reach, Map.of(), null), Map.of()));
    }
    return new Gate().judge(counts.length == 1 ? "check" : "scan", results, null, Coverage.WHOLE);
  }

  static Document stress() {
    Result plain = result("com.acme.MyMap");
    List<RaceEntry> races = List.of(race("put with put"));
    return single(
        "stress",
        new Result(plain.origin(), plain.report(), Map.of(), Map.of(), null, null, races, null));
  }

  static Document mutate() {
    return single("mutate", result("com.acme.MyMap").withMutation(mutation("lockstep", null)));
  }

  /** Has the hostile text wherever text can be. */
  static Document hostile() {
    List<String> bad = List.of(HOSTILE);
    String list = "[<b>, \"</svg>\"] " + HOSTILE;
    Finding finding =
        new Finding(
            HOSTILE,
            Level.CONTRACT,
            HOSTILE,
            HOSTILE,
            HOSTILE,
            bad,
            list,
            "[\"</svg>\", <b>]",
            bad,
            "// </pre><b>",
            HOSTILE.substring(0, 99));
    Report report =
        new Report(
            HOSTILE,
            HOSTILE,
            bad,
            bad,
            List.of(),
            1,
            1,
            bad,
            List.of(finding),
            new Report.SecondOpinion(1, 0, 0),
            bad);
    String path = HOSTILE.substring(0, 200);
    Origin origin =
        new Origin(
            new Location(List.of(path), List.of(path), List.of(path), List.of(path), List.of()),
            "Hostile",
            path,
            ClaimWords.NONE);
    Result result =
        new Result(
            origin,
            report,
            Map.of(),
            Map.of(),
            null,
            HOSTILE,
            List.of(race(HOSTILE)),
            mutation(HOSTILE, HOSTILE));
    List<Coverage.Skipped> skipped = List.of(new Coverage.Skipped(HOSTILE, HOSTILE));
    return new Gate()
        .judge("scan", List.of(result), HOSTILE, new Coverage(1, List.of(1), skipped, bad, bad));
  }

  private static Document single(String command, Result result) {
    return new Gate().judge(command, List.of(result), null, Coverage.WHOLE);
  }

  private static RaceEntry race(String name) {
    return new RaceEntry(
        name,
        List.of("thread 1          | thread 2", "map.put(\"a\", 1)   | map.put(\"b\", 2)"),
        5000,
        1000,
        List.of(
            new RaceEntry.Outcome("as if one after the other", false, 750, "size 2"),
            new RaceEntry.Outcome("lost update", true, 250, name)));
  }

  private static MutationEntry mutation(String suite, String shortfall) {
    return new MutationEntry(
        List.of(
            new MutationEntry.Suite(suite, 70, 10, 10, 10, 0, 80, 88.9),
            new MutationEntry.Suite("guava-testlib", 45, 5, 18, 30, 2, 50, 71.4)),
        List.of(
            new MutationEntry.Point(1000, 40, 50, 58),
            new MutationEntry.Point(10_000, 68, 72, 75),
            new MutationEntry.Point(100_000, 79, 80, 81)),
        List.of("MyMap.resize, line 12: negated a condition", suite),
        shortfall);
  }

  private static Finding finding(
      Law law, Level level, String operation, List<String> steps, String expected, String actual) {
    String setup = "Map<String, Integer> map = new MyMap<>();";
    String source = "import java.util.*;\n\n/** Shows it. */\npublic class Finding {}\n";
    return new Finding(
        law.id(),
        level,
        operation,
        law.rule(),
        setup,
        steps,
        expected,
        actual,
        List.of(),
        source,
        null);
  }

  private static Result result(String name, Finding... findings) {
    Location library =
        new Location(
            List.of("com.acme:maps:1.0"), List.of(), List.of(), List.of("maps-1.0.jar"), List.of());
    return Result.of(
        new Origin(library, name, null, ClaimWords.NONE),
        new Report(
            name,
            "Map",
            List.of("String"),
            List.of("Integer"),
            List.of(
                new Report.HeldTrait("insertion-order", true),
                new Report.HeldTrait("null-keys", false)),
            1,
            1000,
            Stream.of(Law.SIZE, Law.LOOKUP, Law.REINSERTION, Law.TO_STRING).map(Law::id).toList(),
            List.of(findings),
            new Report.SecondOpinion(900, 0, 4),
            List.of()));
  }
}
