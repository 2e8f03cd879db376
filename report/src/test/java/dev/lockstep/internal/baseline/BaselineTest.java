package dev.lockstep.internal.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final String MAP = "com.acme.MyMap";
  private static final List<String> PINNED = List.of("insertion-order", "null-keys");
  private static final Finding KNOWN =
      finding("removal-matches-value/entrySet.remove", Level.CONTRACT);
  private static final Finding NOTE = finding("to-string/toString", Level.NOTE);

  @TempDir Path folder;
  private Path file;
  private String sample;

  @BeforeEach
  void copyTheStoredSample() throws IOException {
    try (var in = getClass().getResourceAsStream("format-1.baseline")) {
      sample = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
    file = Files.writeString(folder.resolve("lockstep.baseline"), sample);
  }

  @Test
  void onlyANewFindingFails() {
    Finding fresh = finding("size/clear", Level.CONTRACT);

    BaselineVerdict verdict = Baseline.read(file).judge(report(MAP, PINNED, KNOWN, fresh));

    assertThat(verdict.report().failures(true)).containsExactly(fresh);
    assertThat(verdict.accepted()).containsExactly(KNOWN);
    assertThat(verdict.stale()).containsExactly("accept to-string/toString");
  }

  @Test
  void aBugThatHasANewIdIsStillAcceptedUnderItsOldOne() {
    Finding renamed = finding("equality/entry.equals", Level.CONTRACT);
    Report report = report(MAP, PINNED, renamed, NOTE);

    BaselineVerdict verdict =
        Baseline.read(file).judge(report, Map.of(renamed.id(), Set.of(KNOWN.id())));

    assertThat(verdict.accepted()).contains(renamed);
    assertThat(verdict.stale()).isEmpty();
    assertThat(Baseline.read(file).judge(report).report().findings()).containsExactly(renamed);
  }

  @Test
  void aPinnedLimitSettlesItsNoteUntilTheSubjectHoldsLess() {
    Finding note = finding("inferred-licence/max-size", Level.NOTE);
    Baseline baseline = new Baseline();
    baseline.accept(report(MAP, List.of("max-size=250"), note));

    BaselineVerdict roomier = baseline.judge(report(MAP, List.of("max-size=1000", "evicts"), note));

    assertThat(roomier.report().findings()).isEmpty();
    assertThat(roomier.accepted()).isEmpty();
    assertThat(baseline.judge(report(MAP, List.of("max-size=10"), note)).report().findings())
        .containsExactly(note);
  }

  @Test
  void identityIsNoNewExcuseWhereItReplacesAcceptedFindings() {
    List<String> traits = Stream.concat(PINNED.stream(), Stream.of("identity-values")).toList();

    assertThat(Baseline.read(file).judge(report(MAP, traits, NOTE)).report().findings()).isEmpty();
    assertThat(Baseline.read(file).judge(report(MAP, traits, KNOWN, NOTE)).report().findings())
        .extracting(Finding::id)
        .containsExactly("pinned-traits/identity-values");
  }

  @Test
  void whatOneSubjectMayDoAnotherMayNot() {
    BaselineVerdict verdict = Baseline.read(file).judge(report("com.acme.Other", PINNED, KNOWN));

    assertThat(verdict.report().failures(false)).containsExactly(KNOWN);
  }

  @Test
  void aLostTraitOrANewExcuseFails() {
    assertThat(failures(report(MAP, List.of("null-keys"))))
        .containsExactly("pinned-traits/insertion-order");
    assertThat(failures(report(MAP, List.of("insertion-order", "null-keys", "identity"))))
        .containsExactly("pinned-traits/identity");
    assertThat(failures(report("com.acme.Cache", List.of("evicts-eldest=15"))))
        .containsExactly("pinned-traits/evicts-eldest");
    assertThat(failures(report(MAP, List.of("insertion-order", "null-keys", "fail-fast"))))
        .isEmpty();
  }

  @Test
  void aPinnedTraitMakesItsNotesFail() {
    Finding pinned = finding("reinsertion/put", Level.NOTE);
    Finding unpinned = finding("fail-fast/clear", Level.NOTE);

    assertThat(failures(report(MAP, PINNED, pinned, unpinned))).containsExactly("reinsertion/put");
  }

  @Test
  void aRunThatBrokeOffLosesNothing() {
    BaselineVerdict verdict =
        Baseline.read(file).judgeFindings(report(MAP, List.of(), KNOWN), Map.of());

    assertThat(verdict.report().findings()).isEmpty();
    assertThat(verdict.stale()).isEmpty();
  }

  @Test
  void anUpdateWithNoNewsChangesNoByte() {
    update(file, List.of(report(MAP, PINNED, KNOWN, NOTE)));

    assertThat(file).hasContent(sample);
    assertThat(folder.toFile().list()).containsExactly("lockstep.baseline");
  }

  @Test
  void anUpdateKeepsEveryCommentAndTheOtherSubjects() throws IOException {
    update(file, List.of(report(MAP, PINNED, finding("size/clear", Level.CONTRACT))));

    assertThat(Files.readString(file))
        .contains("subject com.acme.Cache\n  trait evicts-eldest=16", "# The end.")
        .contains(
            """
            # Due for a rewrite.
            # Callers rely on this.
            # gone: accept removal-matches-value/entrySet.remove  # see the changelog
            subject com.acme.MyMap
              accept size/clear
              trait insertion-order
            """);
  }

  @Test
  void anyNameSurvivesTheFile() {
    Report report = report("Maps.of(\"é # x\",\n\t 2)", PINNED, KNOWN);
    update(file, List.of(report));

    assertThat(Baseline.read(file).judge(report).accepted()).containsExactly(KNOWN);
  }

  @Test
  void itReadsTheSameHoweverItWasSaved() throws IOException {
    for (byte[] saved :
        List.of(
            ("\uFEFF" + sample).getBytes(UTF_8),
            ("\uFEFF" + sample).getBytes(UTF_16LE),
            sample.getBytes(UTF_16),
            sample.getBytes(UTF_16LE),
            sample.getBytes(UTF_16BE),
            sample.replace("\n", "\r\n").getBytes(UTF_8),
            sample.replace("\n", "\r").getBytes(UTF_8),
            sample.replace("\n", " \n\n\t").replace("trait ", "Trait \u00a0").getBytes(UTF_8))) {
      Files.write(file, saved);

      assertThat(BaselineFormat.print(Baseline.read(file))).isEqualTo(sample);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lockstep-baseline 1       | lockstep-baseline 2 | line 2: | use a later release
          lockstep-baseline 1       | {"format": 1}       | line 2: | A baseline starts with
          subject com.acme.Cache    | # none              | line 5: | 'subject NAME' above it
          trait null-keys           | trait nul-keys      | line 13: | Unknown trait
          accept to-string/toString | accept to-string    | line 11: | accept LAW/OPERATION
          Callers                   | Cällers             | line 9: | Save the file as UTF-8
          """)
  void aMalformedLineIsNamedAndTheFileKept(String from, String to, String line, String remedy)
      throws IOException {
    byte[] broken = sample.replace(from, to).getBytes(ISO_8859_1);
    Files.write(file, broken);

    assertThatThrownBy(() -> update(file, List.of(report(MAP, PINNED))))
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContainingAll(line, remedy);
    assertThat(file).hasBinaryContent(broken);
  }

  @Test
  void aHugeOrMissingFileIsRefused() throws IOException {
    try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
      huge.setLength(5 << 20);
    }

    assertThatThrownBy(() -> Baseline.read(file)).hasMessageContaining("larger than 4 MiB");
    assertThatThrownBy(() -> Baseline.read(folder.resolve("other")))
        .hasMessageContaining("--update-baseline");
  }

  @Test
  void aCommentKeepsTheJoinersThatItsScriptNeeds() throws IOException {
    String comment = "# \u0645\u06cc\u200c\u0634\u0648\u062f";
    Files.writeString(file, "\u200b" + comment + "\nlockstep-baseline\u200b 1\n");

    update(file, List.of());

    assertThat(Files.readString(file)).isEqualTo(comment + "\nlockstep-baseline 1\n");
  }

  @Test
  void updatesAtOnceLoseNothing() throws IOException {
    Path abandoned = Files.createFile(file.resolveSibling("." + file.getFileName() + ".lock"));
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
    update(file, List.of());
    List<String> names = IntStream.range(0, 40).mapToObj(i -> "Subject" + i).toList();
    ExecutorService threads = Executors.newFixedThreadPool(8);

    names.stream()
        .map(
            name ->
                CompletableFuture.runAsync(
                    () -> update(file, List.of(report(name, PINNED))), threads))
        .toList()
        .forEach(CompletableFuture::join);

    threads.shutdown();
    assertThat(names).allMatch(Baseline.read(file)::has);
    assertThat(abandoned).doesNotExist();
  }

  private static void update(Path file, List<Report> reports) {
    Baseline.edit(file, baseline -> reports.forEach(baseline::accept));
  }

  private List<String> failures(Report report) {
    return Baseline.read(file).judge(report).report().failures(false).stream()
        .map(Finding::id)
        .toList();
  }

  private static Finding finding(String id, Level level) {
    String[] parts = id.split("/", 2);
    return new Finding(parts[0], level, parts[1], "", "", List.of(), "", "", List.of(), null, null);
  }

  private static Report report(String name, List<String> inferred, Finding... findings) {
    return new Report(
        name,
        "Map",
        List.of(),
        List.of(),
        inferred.stream().map(trait -> new Report.HeldTrait(trait, false)).toList(),
        1,
        1,
        List.of(),
        List.of(findings),
        new Report.SecondOpinion(0, 0, 0),
        List.of());
  }
}
