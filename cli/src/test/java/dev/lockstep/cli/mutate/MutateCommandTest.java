package dev.lockstep.cli.mutate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.CliRun;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real PIT on a small project laid out as Maven does. */
@Tag("slow")
class MutateCommandTest {
  @TempDir static Path project;
  private static CliRun run;

  @BeforeAll
  static void mutateTheBag() throws IOException {
    compile("Bag", "src/main/java", "target/classes");
    compile("BagTest", "src/test/java", "target/test-classes");
    String tests = project.resolve("target/test-classes").toString();
    run = mutate("demo.Bag", "--tests", tests, "--budget=3000", "--seeds=2", "--threshold=99");
  }

  @Test
  void aScoreBelowTheThresholdFailsTheRun() {
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains("lockstep+tests", "below the threshold");
    assertThat(run.err()).contains("covered mutants");
  }

  @Test
  void eachSuiteHasItsOwnVerdictOnTheSameMutant() throws IOException {
    assertThat(statuses("only past testlib's sizes"))
        .containsOnly("killed,not_covered,not_covered");
    assertThat(statuses("only its own test calls it"))
        .containsOnly("not_covered,not_covered,killed");
  }

  @Test
  void aHangIsCountedApart() throws IOException {
    assertThat(statuses("can hang")).contains("timed_out,timed_out,not_covered");
  }

  /** Those of the nested class come after the others, in the same JVMs. */
  @Test
  void aMutantLeavesNothingBehindThatKillsLaterOnes() throws IOException {
    assertThat(statuses("spoils what all bags share")).containsOnly("killed,killed,not_covered");
    assertThat(statuses("nothing can notice"))
        .hasSizeGreaterThan(3)
        .containsOnly("survived,survived,not_covered");
  }

  @Test
  void checksThatAlreadyFailAreNamed() {
    assertThat(project.resolve("out/left-out.csv"))
        .content()
        .contains("lockstep,demo.Bag,to-string/", "CollectionToStringTester", "alreadyFails()");
  }

  @Test
  void sourcesBesideTheClassesGivePitsOwnReport() {
    assertThat(project.resolve("out/pit/lockstep/demo/Bag.java.html")).content().contains("weight");
    assertThat(project.resolve("out/mutation.md")).content().contains("Integer.valueOf(n + 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "java.util.HashMap | class of the JDK",
        "demo.Bag$Empty | nothing to mutate",
        "demo.Bag --target=com.none.* | matches --target",
        "demo.Bags | Did you mean demo.Bag",
        "demo.Bag --budget=3s | Give steps",
        "demo.Bag --seeds=0 | --seeds is a count",
        "demo.Bag --threshold=101 | from 0 to 100",
        "demo.Bag --suite=tests | Add --tests",
        "demo.Bag --suite=other | Unknown suite",
        "demo.Bag --tests=nowhere | neither a folder nor a jar"
      })
  void badInputGetsOneLine(String arguments, String message) {
    CliRun refused = mutate(arguments.split(" "));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err().lines().filter(line -> !line.endsWith("without mutation")))
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"scores.csv", "matrix.csv", "mutation.md", "pit/index.html", "pit/tests/a.txt"})
  void aUsersFileInTheWayIsRefusedBeforeTheWork(String name, @TempDir Path out) throws IOException {
    Files.createDirectories(out.resolve(name).getParent());
    Files.writeString(out.resolve(name), "mutant,mine\nx,y\n");

    CliRun refused = CliRun.of("mutate", "--out", out, "demo.Bag");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("did not write " + out);
    assertThat(out.resolve(name)).content().contains("mine");
  }

  @Test
  void testsThatReachNothingAreRefused(@TempDir Path empty) {
    CliRun refused = mutate("demo.Bag", "--suite=tests", "--tests", empty.toString());
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("No passing test in --tests");
  }

  @Test
  void aLauncherOfTheTestsOwnVersionIsAdded() {
    assertThat(
            JUnitLauncher.missingFrom(
                List.of("/m/junit-platform-commons-6.0.1.jar", "/m/junit-jupiter-api-6.0.1.jar")))
        .containsExactly(
            "org.junit.platform:junit-platform-launcher:6.0.1",
            "org.junit.jupiter:junit-jupiter-engine:6.0.1");
    assertThat(JUnitLauncher.missingFrom(List.of("/m/classes"))).isEmpty();
  }

  private static CliRun mutate(String... arguments) {
    List<String> all =
        new ArrayList<>(List.of("mutate", "--out", project.resolve("out").toString()));
    all.addAll(List.of("--classpath", project.resolve("target/classes").toString()));
    all.addAll(List.of(arguments));
    return CliRun.of(all.toArray());
  }

  /** For each mutant on the line with this comment, what the three suites made of it. */
  private static List<String> statuses(String comment) throws IOException {
    List<String> source = Files.readAllLines(project.resolve("src/main/java/demo/Bag.java"));
    long line = 1 + source.stream().takeWhile(each -> !each.contains(comment)).count();
    try (Stream<String> rows = Files.lines(project.resolve("out/mutants.csv"))) {
      return rows.map(row -> List.of(row.split(",", -1)))
          .filter(cells -> cells.get(4).equals(String.valueOf(line)))
          .map(cells -> String.join(",", cells.subList(7, 10)))
          .toList();
    }
  }

  private static void compile(String name, String sources, String classes) throws IOException {
    Path file = project.resolve(sources).resolve("demo/" + name + ".java");
    Files.createDirectories(file.getParent());
    try (InputStream in = MutateCommandTest.class.getResourceAsStream(name + ".java.txt")) {
      Files.writeString(file, new String(in.readAllBytes(), UTF_8));
    }
    String classPath =
        project.resolve("target/classes")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    String[] arguments = {
      "-proc:none", "-cp", classPath, "-d", project.resolve(classes).toString(), file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }
}
