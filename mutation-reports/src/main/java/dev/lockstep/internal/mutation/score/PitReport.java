package dev.lockstep.internal.mutation.score;

import dev.lockstep.internal.mutation.plan.MutantId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads PIT's mutations.xml. */
public final class PitReport {
  /**
   * One mutant, and what became of it.
   *
   * @param id its name in the journals
   */
  public record Line(Mutant mutant, String id, MutantStatus status) {}

  private PitReport() {}

  public static List<Line> read(Path folder) {
    Path file = folder.resolve("mutations.xml");
    try {
      NodeList nodes =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getElementsByTagName("mutation");
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> line((Element) nodes.item(i)))
          .toList();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("Cannot read PIT's report " + file, e);
    }
  }

  private static Line line(Element element) {
    String mutator = text(element, "mutator");
    Mutant mutant =
        new Mutant(
            text(element, "mutatedClass"),
            text(element, "mutatedMethod"),
            text(element, "methodDescription"),
            text(element, "sourceFile"),
            Integer.parseInt(text(element, "lineNumber")),
            Integer.parseInt(text(element, "index")),
            mutator.replaceAll(".*\\.|Mutator", ""),
            text(element, "description"));
    String id =
        MutantId.of(
            mutant.className(),
            mutant.method() + mutant.descriptor(),
            mutant.instruction(),
            mutator);
    return new Line(mutant, id, MutantStatus.fromPit(element.getAttribute("status")));
  }

  private static String text(Element element, String tag) {
    return element.getElementsByTagName(tag).item(0).getTextContent();
  }
}
