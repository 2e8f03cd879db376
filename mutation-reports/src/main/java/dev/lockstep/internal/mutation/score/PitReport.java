package dev.lockstep.internal.mutation.score;

import dev.lockstep.internal.mutation.plan.MutantId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads PIT's mutations.xml. */
public final class PitReport {

  private PitReport() {}

  /** What became of each mutant, in the order of the file. */
  public static Map<Mutant, MutantStatus> read(Path folder) {
    Path file = folder.resolve("mutations.xml");
    try {
      NodeList nodes =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getElementsByTagName("mutation");
      Map<Mutant, MutantStatus> statuses = new LinkedHashMap<>();
      for (int i = 0; i < nodes.getLength(); i++) {
        Element element = (Element) nodes.item(i);
        statuses.put(mutant(element), MutantStatus.fromPit(element.getAttribute("status")));
      }
      return statuses;
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("Cannot read PIT's report " + file, e);
    }
  }

  private static Mutant mutant(Element element) {
    String type = text(element, "mutatedClass");
    String method = text(element, "mutatedMethod");
    String descriptor = text(element, "methodDescription");
    String mutator = text(element, "mutator");
    int index = Integer.parseInt(text(element, "index"));
    return new Mutant(
        MutantId.of(type, method + descriptor, index, mutator),
        type,
        method,
        descriptor,
        text(element, "sourceFile"),
        Integer.parseInt(text(element, "lineNumber")),
        index,
        mutator.replaceAll(".*\\.|Mutator", ""),
        text(element, "description"));
  }

  private static String text(Element element, String tag) {
    return element.getElementsByTagName(tag).item(0).getTextContent();
  }
}
