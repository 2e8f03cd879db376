package dev.lockstep.cli.check;

import static dev.lockstep.cli.CliRun.FIXTURES;
import static dev.lockstep.cli.CliRun.QUICK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.CliRun;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.ReportJson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String SLOPPY = "fixture.library.SloppyMap";

  @TempDir Path folder;

  @Test
  void aFaultIsReportedReproducedAndReplayedUntilItIsFixed() throws Exception {
    CliRun check = check(SLOPPY);

    assertThat(check.status()).as(check.toString()).isOne();
    assertThat(findings())
        .singleElement()
        .extracting(FindingEntry::id)
        .isEqualTo("removal-matches-value/remove");
    assertThat(check.out())
        .contains("contract  removal-matches-value/remove", "Run it: java -cp ", "Finding1.java");
    assertThat(reproducer(FIXTURES)).isOne();
    CliRun before = CliRun.of("replay", folder);
    assertThat(before.status()).isOne();
    assertThat(before.out()).containsPattern("still fails +contract +removal-matches-value/remove");

    Path fixed = fixedRelease();

    assertThat(reproducer(fixed.toString())).isZero();
    CliRun after = CliRun.of("replay", folder.resolve("report.json"), "--classpath", fixed);
    assertThat(after.status()).isZero();
    assertThat(after.out()).containsPattern("fixed +contract +removal-matches-value/remove");
  }

  @Test
  void aBaselineAcceptsTheFaultAndPinsTheTraits() throws Exception {
    Path baseline = folder.resolve("lockstep.baseline");

    assertThat(check(SLOPPY, "--baseline=" + baseline, "--update-baseline").status()).isZero();
    assertThat(baseline)
        .content()
        .contains("accept removal-matches-value/remove", "trait insertion-order");

    Files.writeString(
        baseline, Files.readString(baseline) + "trait thread-safe\naccept size/clear\n");
    CliRun run = check(SLOPPY, "--baseline=" + baseline);

    assertThat(run.status()).isOne();
    assertThat(run.out())
        .contains("accepted  removal-matches-value/remove", "'accept size/clear' no longer occurs");
    assertThat(findings())
        .filteredOn(each -> each.fails(true))
        .extracting(FindingEntry::id)
        .containsExactly("pinned-traits/thread-safe");
  }

  @Test
  void aLawCanBeSwitchedOffAndTheReportSaysHowFarTheRunReached() throws Exception {
    CliRun run = check(SLOPPY, "--no-law=removal-matches-value");

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(ReportJson.read(folder).subjects().get(0).reach().largestSize()).isGreaterThan(5);
    assertThat(check(SLOPPY, "--no-law=nonsense").status()).isEqualTo(2);
  }

  @Test
  void aRelativePathInAJvmArgumentIsTheUsers() throws Exception {
    Path options = Files.writeString(folder.resolve("options"), "-Xnonsense");
    Path relative = Path.of("").toAbsolutePath().relativize(options);
    // The detour starts at a folder that the worker's own does not have.
    CliRun run = check(SLOPPY, "--jvm-arg=@src/../" + relative);

    assertThat(run.err()).contains("Unrecognized option: -Xnonsense");
  }

  @Test
  void tooFewStepsAreNoPass() {
    CliRun run = CliRun.of("check", "java.util.HashSet", "--budget=1", "--out=" + folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("Give a larger budget");
  }

  @Test
  void instancesThatAreNeverFreedEndTheRunWithARemedy() {
    CliRun run =
        CliRun.of(
            "check",
            "fixture.RegisteredSet",
            "--classpath=" + FIXTURES,
            "--jvm-arg=-Xmx64m",
            "--out=" + folder);

    assertThat(run.status()).as(run.toString()).isEqualTo(2);
    assertThat(run.out() + run.err()).contains("keeps every instance", "fewer steps");
  }

  @Test
  void aLambdaMakesTheKeysAndTheReportHasTheCoverage() throws Exception {
    CliRun run = check(SLOPPY, "--keys=i -> java.time.Year.of(i + 1)", "--values=byte[]");

    assertThat(run.status()).as(run.toString()).isOne();
    assertThat(run.out()).contains("map.put(java.time.Year.of(0 + 1), ", "branches of its classes");
    assertThat(reproducer(FIXTURES)).isOne();
    assertThat(ReportJson.read(folder).subjects().get(0).reach().coverage().covered()).isPositive();
  }

  @Test
  void aLambdaThatMakesNoKeysIsRefusedWithItsCause() {
    CliRun constant = check(SLOPPY, "--keys=i -> 1");

    assertThat(constant.status()).isEqualTo(2);
    assertThat(constant.toString()).contains("distinct elements");
  }

  @Test
  void aSoundFunctionOfTheContentsPasses() {
    CliRun run = check("--create=List::copyOf");

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out()).contains("unmodifiable", "Passes");
  }

  @Test
  @Tag("slow")
  void hangsExitsOverflowsAndAFullHeapAreFindings() {
    CliRun run = check("fixture.UnrulyMap", "--jvm-arg=-Xmx96m");

    assertThat(run.status()).as(run.toString()).isOne();
    assertThat(findings())
        .extracting(FindingEntry::id)
        .contains(
            "terminates/replace",
            "spares-the-jvm/remove",
            "spares-the-jvm/getOrDefault",
            "spares-the-jvm/putIfAbsent");
    assertThat(run.out() + run.err()).doesNotContain("noise");
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @Test
  void aReportOfTheFirstFormatStillReplaysAndMerges() {
    String stored = "src/test/resources/dev/lockstep/cli/document/format-1.json";

    assertThat(CliRun.of("replay", stored, "--classpath=" + FIXTURES).out())
        .containsPattern("still fails +contract +removal-matches-value/remove");
    assertThat(CliRun.of("merge", stored, "--out", folder).status()).isOne();
    assertThat(findings())
        .singleElement()
        .returns(List.of("map.put(\"a\", 1);", "map.remove(\"a\", 2);"), FindingEntry::steps)
        .returns("false", FindingEntry::expected)
        .returns("true", FindingEntry::actual);
  }

  private CliRun check(String... arguments) {
    List<String> always = List.of("check", QUICK, "--classpath=" + FIXTURES, "--out=" + folder);
    return CliRun.of(Stream.concat(always.stream(), Stream.of(arguments)).toArray());
  }

  private List<FindingEntry> findings() {
    return ReportJson.read(folder).subjects().get(0).findings();
  }

  private int reproducer(String classPath) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String file = folder.resolve(findings().get(0).reproducer()).toString();
    return new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, file)
        .start()
        .waitFor();
  }

  private Path fixedRelease() throws Exception {
    Path source = folder.resolve("SloppyMap.java");
    Files.writeString(
        source,
        "package fixture.library; public class SloppyMap<K, V> extends java.util.LinkedHashMap<K, V> {}");
    Path classes = folder.resolve("fixed");
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString());
    return classes;
  }
}
