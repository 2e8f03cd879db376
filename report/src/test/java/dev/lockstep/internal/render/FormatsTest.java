package dev.lockstep.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.internal.subject.MethodCounts;
import dev.lockstep.internal.terminal.Terminal;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class FormatsTest {
  @TempDir Path folder;

  @Test
  void theTerminalShowsASharedFaultOnceWithItsClasses() {
    assertThat(terminal(SampleReports.scan(), false, true))
        .isEqualToNormalizingNewlines(
            """
            Skipped: Abstract.
              com.acme.AbstractMap

            ✗ promise  reinsertion/put
              %s

                Map<String, Integer> map = new MyMap<>();
                map.put("a", 1);
                map.put("b", 2);
                map.put("c", 3);
                map.put("b", 4);
                map.keySet();   // expected ["a", "b", "c"], was ["a", "c", "b"]

              In 2 classes:
                com.acme.BaseMap
                com.acme.SubMap
              Run it: java -cp maps-1.0.jar out/reproducers/Finding1.java

            - note  to-string/toString  com.acme.BaseMap

            ! com.acme.LostMap: The worker JVM died.
            ✗ Fails: 1 failing finding, 1 note, 3 classes checked, 1 skipped, 1 inconclusive.
              Report: out/index.html
            """
                .formatted(SampleReports.ORDER.rule()));
  }

  @Test
  void everyFormatSaysHowFarTheMethodsWereChecked() {
    MethodCounts counts = new MethodCounts(261, 60, 250);

    assertThat(formats(SampleReports.counted(counts)))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsOnlyOnce(
                        "261 public: 60 judged against a reference, 190 only called, 11 left out"));
    assertThat(formats(SampleReports.counted(counts, null, new MethodCounts(1000, 1, 3))))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsOnlyOnce(
                        "1,261 public: 61 judged against a reference, 192 only called, 1,008 left out"));
    assertThat(formats(SampleReports.scan()))
        .noneMatch(text -> text.contains("only called") || text.contains("Its own methods"));
  }

  @Test
  void theCountsOfMethodsAreStoredAndMustAddUp() throws Exception {
    Document document = SampleReports.counted(new MethodCounts(261, 60, 250));
    String json = ReportJson.print(document);
    Path file = Files.writeString(folder.resolve("report.json"), json);

    assertThat(json)
        .containsIgnoringWhitespaces(
            "\"methods\": {\"public\": 261, \"modelled\": 60, \"called\": 250}");
    assertThat(ReportJson.read(file)).isEqualTo(document);
    Files.writeString(file, json.replace("250", "262"));
    assertThatThrownBy(() -> ReportJson.read(file)).hasMessageContaining("not a whole");
  }

  private static List<String> formats(Document document) {
    return List.of(
        terminal(document, false, true),
        Markdown.print(document),
        HtmlPage.print(document, List.of()));
  }

  @Test
  void aPlainTerminalGetsPlainAscii() {
    assertThat(terminal(SampleReports.scan(), false, false)).matches("[ -~\\s]+");
    assertThat(terminal(SampleReports.scan(), true, false)).contains("\033[1;31mx promise");
  }

  @Test
  void junitHasATestForEachLaw() throws Exception {
    String xml = JUnitXml.print(SampleReports.scan());

    assertThat(xpath(xml, "count(//testsuite[@name='com.acme.SoundMap']/testcase[not(*)])"))
        .isEqualTo("4");
    assertThat(xpath(xml, "//testcase[@classname='com.acme.SubMap'][@name='reinsertion']/failure"))
        .contains("map.put(\"b\", 4);");
    assertThat(xpath(xml, "concat(sum(//@failures), sum(//@errors), sum(//@skipped))"))
        .isEqualTo("211");
    assertThat(xpath(JUnitXml.print(SampleReports.stress()), "//system-out"))
        .contains("lost update: 25.0%");
  }

  @Test
  void markdownHasFindingsRacesAndScores() {
    assertThat(Markdown.print(SampleReports.scan()))
        .containsOnlyOnce("### promise: reinsertion/put")
        .contains(
            "```java\nMap<String, Integer> map",
            "- com.acme.SubMap",
            "| com.acme.AbstractMap | Abstract. |");
    assertThat(Markdown.print(SampleReports.stress()))
        .contains("| put with put | lost update (harmful) | 25.0% | 250 |");
    assertThat(Markdown.print(SampleReports.mutate()))
        .contains("| lockstep | 80.0% | 88.9% | 70 | 10 | 10 | 10 | 0 |");
  }

  @Test
  void hostileTextStaysTextAndIsCutInEveryFormat() throws Exception {
    Document hostile = SampleReports.hostile();
    String markdown = Markdown.print(hostile);
    String page = HtmlPage.print(hostile, List.of());
    String xml = JUnitXml.print(hostile);

    assertThat(List.of(markdown, page, xml, terminal(hostile, false, true)))
        .allSatisfy(
            text ->
                assertThat(text)
                    .hasSizeLessThan(200_000)
                    .doesNotContainPattern("[\\p{C}&&[^\\r\\n]]"));
    assertThat(ReportJson.print(hostile)).hasSizeLessThan(200_000);
    assertThat(xpath(xml, "//failure")).contains("<script>document.title='owned'</script>");
    assertThat(xpath(xml, "count(//script)")).isEqualTo("0");
    assertThat(page).containsOnlyOnce("<script>").doesNotContain("<img", "</pre><b>");
    assertThat(markdown.replaceAll("(?s)````java\n.*?\n````", ""))
        .doesNotContainPattern("(?<!\\\\)[<`\\[]");
  }

  @Test
  void aNewRunReplacesItsOwnFilesAndNoOthers() throws Exception {
    ReportFolder reports = ReportFolder.open(folder);
    reports.write(SampleReports.scan());
    assertThat(folder.resolve("reproducers/Finding3.java"))
        .content()
        .endsWith("/** Shows it. */\npublic class Finding3 {}\n");
    Files.writeString(folder.resolve("reproducers/Mine.java"), "mine");

    reports.write(SampleReports.stress());

    assertThat(folder.resolve("reproducers").toFile().list()).containsExactly("Mine.java");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "report.json", "junit.xml", "summary.md", "index.html", "reproducers");
    assertThat(ReportJson.read(folder)).isEqualTo(SampleReports.stress());
  }

  @Test
  void aDiagramTellsMovedElementsFromMissingOnes() {
    OrderDiagram diagram =
        OrderDiagram.of("[\"a, b\", new Key(1, 2), 3, 4]", "keys [\"a, b\", 3, new Key(1, 2)]");

    assertThat(diagram.boxes().subList(0, 4))
        .extracting(box -> box.full() + " " + box.state())
        .containsExactly("\"a, b\" same", "new Key(1, 2) moved", "3 moved", "4 alone");
    assertThat(diagram.links()).hasSize(3);
    assertThat(OrderDiagram.of("true", "false")).isNull();
    assertThat(OrderDiagram.of("[1, 2]", "[2, 1, 3...")).isNull();
  }

  private static String xpath(String xml, String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(new StringReader(xml)));
  }

  private static String terminal(Document document, boolean colour, boolean unicode) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    new TerminalReport(new Terminal(out, out, colour, unicode, false), Path.of("out"), document)
        .print();
    return text.toString();
  }
}
