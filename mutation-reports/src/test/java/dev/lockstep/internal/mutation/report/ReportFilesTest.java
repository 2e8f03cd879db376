package dev.lockstep.internal.mutation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.mutation.plan.MutantId;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.plan.SuiteJournal;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import dev.lockstep.internal.mutation.score.Results;
import dev.lockstep.internal.mutation.score.ResultsReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From PIT's XML and the journals to the files, whose text here is the stored format. */
class ReportFilesTest {
  private static final String MUTATOR = "org.pitest.MathMutator";

  @TempDir Path folder;
  private Results results;

  @BeforeEach
  void run() throws IOException {
    MutationWorkspace workspace = new MutationWorkspace(folder.resolve("work"));
    SubjectRequest subject = new SubjectRequest(List.of(), "a.Bag", null, ClaimWords.NONE);
    List<Suite> suites = List.of(Suite.LOCKSTEP, Suite.TESTLIB);
    workspace.save(new MutationPlan(List.of(subject), suites, List.of(7L, 8L), 50, 20));

    SuiteJournal models = workspace.journal(Suite.LOCKSTEP);
    models.write(Event.BROKE, id(1), "size", 7, 3);
    models.write(Event.BROKE, id(1), "fail-fast", 7, 15);
    models.write(Event.BROKE, id(1), "past-the-matrix-budget", 7, 21);
    models.write(Event.BROKE, id(1), "size", 8, 40);
    models.write(Event.BROKE, id(2), "terminates", 8, 12);
    models.write(Event.BROKE, id(3), "size", 7, 50);
    models.write(Event.LEFT_OUT, "a.Bag", "to-string/toString");
    pit(workspace, Suite.LOCKSTEP, "KILLED KILLED MEMORY_ERROR SURVIVED NO_COVERAGE RUN_ERROR");
    workspace.journal(Suite.TESTLIB).write(Event.HUNG, id(2));
    pit(workspace, Suite.TESTLIB, "KILLED KILLED NO_COVERAGE KILLED NO_COVERAGE SURVIVED");

    Files.createDirectories(folder.resolve("src/a"));
    Files.writeString(folder.resolve("src/a/Bag.java"), "\n\n\n\n  return a | b;\n");
    Path reasons = folder.resolve("reasons.tsv");
    Files.writeString(reasons, "# comment\nBag\tMath\treturn a | b;\t=Dead, <b>\"code\"|\n");
    results = ResultsReader.read(workspace);
    Sources sources = new Sources(List.of(folder.resolve("src")));
    new ReportFiles("a.Bag", results, sources, Reasons.read(reasons)).write(folder, List.of());
  }

  @Test
  void scoresKeepTheStatusesApart() {
    assertThat(folder.resolve("scores.csv"))
        .hasContent(
            """
            suite,mutants,killed,timed_out,survived,not_covered,errors,score,covered_score,unique
            lockstep,6,2,1,1,1,1,50.00,60.00,1
            guava-testlib,6,2,1,1,2,0,50.00,75.00,1
            lockstep+guava-testlib,6,3,1,0,1,1,66.67,80.00,4
            """);
  }

  @Test
  void eachMutantHasARowAndTextStaysText() {
    assertThat(folder.resolve("mutants.csv"))
        .content()
        .startsWith(
            """
            mutant,class,method,descriptor,line,mutator,mutation,lockstep,guava_testlib,only_suite,only_law,reason
            1,a.Bag,size,"()I",1,Math,changed,killed,killed,,,
            2,a.Bag,size,"()I",2,Math,changed,timed_out,timed_out,,terminates,
            3,a.Bag,size,"()I",3,Math,changed,killed,not_covered,lockstep,size,
            4,a.Bag,size,"()I",4,Math,changed,survived,killed,guava-testlib,,
            5,a.Bag,size,"()I",5,Math,changed,not_covered,not_covered,,,"'=Dead, <b>""code""|"
            """);
    assertThat(folder.resolve(ReportFiles.PAGE))
        .content()
        .contains("| Bag | size | 5 | changed | not covered | =Dead, \\<b\\>\"code\"\\| |")
        .contains("by the models\n\n1 of 6.");
  }

  @Test
  void theMatrixHasEachMutantByLaw() {
    assertThat(folder.resolve("matrix.csv"))
        .hasContent(
            """
            mutant,fail_fast,size,terminates
            1,1,1,0
            2,0,0,1
            3,0,1,0
            4,0,0,0
            5,0,0,0
            6,0,0,0
            """);
    assertThat(folder.resolve("laws.csv"))
        .hasContent(
            """
            law,kills,unique,in_smallest_set
            size,2,1,1
            fail-fast,1,0,0
            terminates,1,1,1
            """);
  }

  @Test
  void theCurveCountsEachSeedAlone() throws Exception {
    assertThat(folder.resolve("curve.csv"))
        .hasContent(
            """
            steps,seed,detected,score
            10,7,1,16.67
            10,8,0,0.00
            20,7,1,16.67
            20,8,1,16.67
            50,7,2,33.33
            50,8,2,33.33
            """);
    var plot =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("curve.svg").toFile());
    assertThat(plot.getDocumentElement().getTextContent())
        .contains("lockstep 33.3%", "guava-testlib 50.0%");
  }

  @Test
  void theRunCanBeRepeated() {
    assertThat(folder.resolve("run.csv"))
        .content()
        .contains("format,1\n", "seed,7\nseed,8\nbudget,50\n", "pit,1.30.2\n", "\njava,");
    assertThat(folder.resolve("left-out.csv"))
        .hasContent("suite,subject,check\nlockstep,a.Bag,to-string/toString\n");
  }

  @Test
  void aThresholdIsNotReachedByRounding() {
    var together = results.score(results.plan().suites());
    assertThat(together.reaches(new BigDecimal("66.66"))).isTrue();
    assertThat(together.reaches(new BigDecimal("66.67"))).isFalse();
    assertThat(results.score(List.of(Suite.LOCKSTEP)).reaches(new BigDecimal("50"))).isTrue();
  }

  @Test
  void testsThatWereSparedDetectedMutantsCountOnlyBesideTheModels() throws IOException {
    MutationWorkspace workspace = new MutationWorkspace(folder.resolve("spared"));
    List<Suite> suites = List.of(Suite.LOCKSTEP, Suite.TESTS);
    workspace.save(new MutationPlan(results.plan().subjects(), suites, List.of(7L), 50, 20));
    workspace.journal(Suite.LOCKSTEP).write(Event.BROKE, id(3), "size", 7, 3);
    pit(workspace, Suite.LOCKSTEP, "SURVIVED SURVIVED KILLED");
    Files.createDirectories(workspace.folder(Suite.TESTS));
    pit(workspace, Suite.TESTS, "KILLED SURVIVED");

    assertThat(ResultsReader.read(workspace).scores())
        .map(score -> score.name() + " " + score.detected() + "/" + score.mutants())
        .containsExactly("lockstep 1/3", "lockstep+tests 2/3");

    pit(workspace, Suite.TESTS, "KILLED");
    assertThatThrownBy(() -> ResultsReader.read(workspace)).hasMessageContaining(id(2));
  }

  private static String id(int line) {
    return MutantId.of("a.Bag", "size()I", line, MUTATOR);
  }

  private static void pit(MutationWorkspace workspace, Suite suite, String statuses)
      throws IOException {
    StringBuilder xml = new StringBuilder("<mutations>");
    int line = 0;
    for (String status : statuses.split(" ", -1)) {
      xml.append(
          """
          <mutation status='%s'><sourceFile>Bag.java</sourceFile><mutatedClass>a.Bag</mutatedClass>
          <mutatedMethod>size</mutatedMethod><methodDescription>()I</methodDescription>
          <lineNumber>%2$d</lineNumber><mutator>%3$s</mutator><indexes><index>%2$d</index></indexes>
          <description>changed</description></mutation>
          """
              .formatted(status, ++line, MUTATOR));
    }
    Files.writeString(workspace.folder(suite).resolve("mutations.xml"), xml + "</mutations>");
  }
}
