package dev.lockstep.cli.scan;

import static dev.lockstep.cli.CliRun.FIXTURES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.CliRun;
import dev.lockstep.internal.document.ReportJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scan must not pass by checking less than it was meant to. */
class ScanGateTest {
  private static final String ODD = "fixture.library.Oddities$";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aClassOfTheBaselineThatIsLostFailsWithItsCause() throws IOException {
    Path baseline =
        baselineOf(
            ODD + "Throwing", ODD + "Demanding", ODD + "Gone", "other.Unmatched", "new Gone<>()");

    CliRun run = scan("--include=Throwing,Demanding,Gone,Sound", "--baseline=" + baseline);

    assertThat(run.status()).as(run.toString()).isOne();
    assertThat(ReportJson.read(folder).subjects())
        .flatMap(
            subject ->
                subject.findings().stream().map(each -> subject.name() + " " + each.id()).toList())
        .containsExactly(
            ODD + "Demanding pinned-subject/make",
            ODD + "Gone pinned-subject/find",
            ODD + "Throwing pinned-subject/make");
    assertThat(run.out())
        .contains("not today", "new fixture.library.Oddities.Demanding<>(<Thread>)");
  }

  @Test
  void anUpdateRetiresAClassThatIsGoneButNotOneThatIsBroken() throws IOException {
    Path baseline = baselineOf(ODD + "Throwing", ODD + "Gone");

    CliRun run = scan("--include=Throwing,Gone", "--baseline=" + baseline, "--update-baseline");

    assertThat(run.status()).as(run.toString()).isOne();
    assertThat(Files.readAllLines(baseline))
        .contains(
            "subject " + ODD + "Throwing",
            "# gone: subject " + ODD + "Gone",
            "# gone:   accept size/size  # why");
  }

  @Test
  void anUpdateThatFindsNothingRetiresNothing() throws IOException {
    Path baseline = baselineOf(ODD + "Gone");
    String before = Files.readString(baseline);

    CliRun run = scan("--include=Gone", "--baseline=" + baseline, "--update-baseline");

    assertThat(run.status()).as(run.toString()).isEqualTo(2);
    assertThat(baseline).hasContent(before);
  }

  @Test
  @Tag("slow")
  void theBaselineAsksForClassesThatAreNotPublicAndForNamedSubjects() throws IOException {
    Path baseline = baselineOf("fixture.Decorators$FromArray", "small-cache");

    scan("--include=FromArray,SecondBest,small-cache", "--baseline=" + baseline);

    assertThat(ReportJson.read(folder).subjects())
        .satisfiesExactly(
            hidden -> assertThat(hidden.error()).isNull(),
            secondBest -> assertThat(secondBest.remarks().toString()).contains("out of order"),
            named -> assertThat(named.error()).contains("It is in the baseline"));
    assertThat(scan("--subject=cache(8)").err()).contains("has a bracket");
  }

  @Test
  void eachIncludeMustMatch() {
    CliRun run = scan("--include=Sound,Suond");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("matches Suond.");
  }

  @Test
  @Tag("slow")
  void aNamedSubjectHasItsOwnClaimsAndMustBeChecked() {
    CliRun run =
        scan(
            "--include=Hidden",
            "--non-public",
            "--subject=small",
            "--create=new fixture.library.Oddities.Hidden<>()",
            "--trait=max-size=5",
            "--subject=" + ODD + "Throwing");

    assertThat(run.status()).as(run.toString()).isEqualTo(2);
    assertThat(ReportJson.read(folder).subjects())
        .map(each -> each.name() + each.declaredTraits() + (each.error() != null))
        .containsExactly(ODD + "Hidden[]false", ODD + "Throwing[]true", "small[max-size=5]false");
    assertThat(scan("--like=HashSet").err()).contains("Put --subject NAME before it");
    assertThat(scan("--subject=a", "--like=HashSet", "--like", "TreeSet").err())
        .contains("--like is given twice for one subject");
  }

  private CliRun scan(String... arguments) {
    return CliRun.of(
        Stream.concat(
                Stream.of(
                    "scan",
                    "--budget=5000",
                    "--jobs=1",
                    "--classpath=" + FIXTURES,
                    "--out=" + folder),
                Stream.of(arguments))
            .toArray());
  }

  private Path baselineOf(String... subjects) throws IOException {
    StringBuilder text = new StringBuilder("lockstep-baseline 1\n");
    for (String subject : subjects) {
      text.append("subject ").append(subject).append("\n  accept size/size  # why\n");
    }
    return Files.writeString(folder.resolve("lockstep.baseline"), text);
  }
}
