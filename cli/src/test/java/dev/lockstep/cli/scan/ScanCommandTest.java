package dev.lockstep.cli.scan;

import static dev.lockstep.cli.CliRun.FIXTURES;
import static dev.lockstep.cli.CliRun.QUICK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.CliRun;
import dev.lockstep.cli.Main;
import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.internal.document.SubjectEntry;
import fixture.BuiltSet;
import fixture.Decorators;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanCommandTest {
  private static final String ODD = "fixture.library.Oddities$";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void shardsMergeIntoOneAccountOfEveryClass() {
    for (int shard = 1; shard <= 2; shard++) {
      CliRun.of(
          "scan",
          QUICK,
          "--classpath=" + FIXTURES,
          "--include=fixture.library",
          "--jobs=1",
          "--shard=" + shard + "/2",
          "--out=" + folder.resolve("shard" + shard));
    }

    CliRun merge =
        CliRun.of("merge", folder.resolve("shard1"), folder.resolve("shard2"), "--out", folder);

    assertThat(merge.status()).as(merge.toString()).isOne();
    Document report = ReportJson.read(folder);
    assertThat(report.subjects())
        .extracting(SubjectEntry::name)
        .containsExactly(
            "fixture.library.HeirMap", ODD + "Deadly", ODD + "Sound", "fixture.library.SloppyMap");
    assertThat(report.coverage().skipped())
        .extracting(Coverage.Skipped::name)
        .containsExactly(ODD + "Abstract", ODD + "Demanding", ODD + "Throwing");
    assertThat(merge.out())
        .containsOnlyOnce("removal-matches-value/remove")
        .contains(
            "In 2 classes, from fixture.library.SloppyMap",
            "not today",
            "Deadly: The worker JVM died")
        .contains("3 classes checked, 3 skipped, 1 inconclusive");
    assertThat(CliRun.of("merge", folder.resolve("shard2"), "--out", folder).out())
        .contains("Shards are missing: 1/2");
  }

  @Test
  void anInterruptedScanLeavesAReportAndNoProcess() throws Exception {
    Process scan =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "scan",
                "--budget=10m",
                "--jobs=2",
                "--classpath=" + FIXTURES,
                "--include=Sound,Throwing",
                "--out=" + folder)
            .start();
    try {
      assertThat(
              scan.errorReader(UTF_8).lines().filter(line -> line.endsWith("skipped")).findFirst())
          .isPresent();
      List<ProcessHandle> workers = scan.descendants().toList();

      scan.toHandle().destroy();

      assertThat(scan.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(workers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
      Document report = ReportJson.read(folder);
      assertThat(report.coverage().skipped())
          .extracting(Coverage.Skipped::name)
          .containsExactly(ODD + "Throwing");
      assertThat(report.coverage().unfinished()).containsExactly(ODD + "Sound");
      assertThat(report.incomplete()).contains("did not finish");
      assertThat(report.status()).isEqualTo(ExitStatus.COULD_NOT_CHECK);
    } finally {
      scan.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.b,     none,  a.b.Map a.b.c.MapSet",
    "Map,     none,  a.b.Map a.bc.Outer$Map",
    "*Map*,   a.b.c, a.b.Map a.bc.Outer$Map",
    "a.bc.Outer, none, a.bc.Outer$Map"
  })
  void patternsNameClassesOrPackages(String include, String exclude, String expected) {
    NameFilter filter = new NameFilter(List.of(include), List.of(exclude));

    assertThat(Stream.of("a.b.Map", "a.b.c.MapSet", "a.bc.Outer$Map").filter(filter.predicate()))
        .containsExactly(expected.split(" "));
  }

  @Test
  void aDecoratorGetsCallbacksThatDoNothingIfThereAreSuch() {
    Factories factories = new Factories(List.of());

    assertThat(factories.of(Decorators.Filtered.class))
        .containsExactly(
            "new fixture.Decorators.Filtered<>(contents, any -> true, same -> same)",
            "new fixture.Decorators.Filtered<>(contents, any -> false, same -> same)");
    assertThat(factories.of(Decorators.Converted.class))
        .containsExactly("new fixture.Decorators.Converted<>(same -> same)");
    assertThat(factories.of(Decorators.Computed.class)).isEmpty();
  }

  @Test
  void factoriesAreReadFromSignatures() {
    Factories factories = new Factories(List.of());

    assertThat(factories.of(List.class))
        .startsWith("List.copyOf(contents)")
        .doesNotContain("List.of()");
    assertThat(factories.of(java.util.concurrent.ArrayBlockingQueue.class))
        .containsExactly("new java.util.concurrent.ArrayBlockingQueue<>(64)");
    assertThat(factories.of(BuiltSet.class)).containsExactly("fixture.BuiltSet.builder().build()");
    assertThat(factories.of(java.util.TreeMap.class))
        .contains("new TreeMap<>(new TreeMap<>(contents))");
  }
}
