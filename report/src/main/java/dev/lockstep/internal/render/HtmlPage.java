package dev.lockstep.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.PlainText;
import dev.lockstep.internal.document.SharedFinding;
import dev.lockstep.internal.document.SubjectEntry;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The report as one page that needs no other file and no network. */
final class HtmlPage {
  private static final int LONGEST_SOURCE = 20_000;

  private HtmlPage() {}

  /** A fault, as the page shows it. */
  private record Card(
      String anchor,
      String state,
      FindingEntry finding,
      List<String> lead,
      String last,
      @Nullable OrderDiagram order,
      String alsoSeenIn,
      String source,
      String command,
      String spread,
      List<Holder> holders) {}

  private record Holder(String name, String shortName, @Nullable String reproducer) {}

  private record Details(
      int number,
      String name,
      Map<String, String> facts,
      List<String> remarks,
      Map<String, String> methods) {}

  /** The attachments are other tools' files beside the page, as relative paths. */
  static String print(Document document, List<String> attachments) {
    List<SharedFinding> faults = SharedFinding.in(document);
    boolean survey = Wording.isSurvey(document);
    List<Card> cards = new ArrayList<>();
    IdentityHashMap<FindingEntry, String> anchors = new IdentityHashMap<>();
    for (SharedFinding fault : faults) {
      String anchor = "finding-" + (cards.size() + 1);
      fault.cases().forEach(each -> anchors.put(each.finding(), anchor));
      cards.add(card(fault, anchor, document.strict()));
    }
    Grid grid = Grid.of(document, finding -> anchors.getOrDefault(finding, ""));
    List<Details> subjects = new ArrayList<>();
    document.subjects().forEach(subject -> subjects.add(details(subject, subjects.size() + 1)));
    String script = Templates.resource("page.js");

    Map<String, Object> page = new HashMap<>();
    page.put("document", document);
    page.put("title", Wording.title(document));
    page.put("status", document.status().name().toLowerCase(Locale.ROOT));
    page.put("headline", Wording.headline(document, faults));
    page.put("totals", Wording.totals(document));
    page.put("warnings", Wording.warnings(document));
    page.put("survey", survey);
    page.put("subjects", subjects);
    page.put("grid", grid.columns().isEmpty() ? false : grid);
    page.put("cards", cards);

    page.put(
        "charts",
        document.subjects().stream()
            .map(each -> Charts.of(each, survey))
            .filter(Objects::nonNull)
            .toList());
    page.put("skipped", document.coverage().skipped());

    page.put("attachments", attachments);
    page.put("style", Templates.resource("page.css"));
    page.put("script", script);
    page.put("scriptHash", sha256(script));
    return Templates.fill("page.html", page);
  }

  private static Card card(SharedFinding fault, String anchor, boolean strict) {
    FindingEntry finding = fault.finding();
    List<String> lines = new ArrayList<>(Wording.listing(finding));
    String last = lines.remove(lines.size() - 1);
    String source = requireNonNullElse(finding.source(), "");
    // A reproducer that was cut would not compile, so such a one is only linked.
    boolean fits =
        source.length() <= LONGEST_SOURCE
            && source.lines().allMatch(line -> PlainText.line(line).equals(line));
    return new Card(
        anchor,
        Grid.state(finding, strict),
        finding,
        lines,
        last,
        OrderDiagram.of(finding.expected(), finding.actual()),
        String.join(", ", finding.alsoSeenIn()),
        fits ? source : "",
        finding.reproducer() == null ? "" : Wording.command(fault.subject(), finding.reproducer()),
        Wording.spread(fault),
        fault.cases().stream().map(HtmlPage::holder).toList());
  }

  private static Holder holder(SharedFinding.Case each) {
    String name = each.subject().name();
    return new Holder(name, Wording.shortName(name), each.finding().reproducer());
  }

  private static Details details(SubjectEntry subject, int number) {
    Map<String, String> methods = new LinkedHashMap<>();
    Wording.ownMethods(subject)
        .forEach((call, meaning) -> methods.put(PlainText.line(call), PlainText.line(meaning)));
    return new Details(number, subject.name(), Wording.facts(subject), subject.remarks(), methods);
  }

  /** The page's policy lets this one script run, and nothing load. */
  private static String sha256(String script) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
