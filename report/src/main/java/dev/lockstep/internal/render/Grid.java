package dev.lockstep.internal.render;

import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.internal.law.Law;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Classes by laws: which laws applied to each class, and which it broke. */
record Grid(List<Column> columns, List<Row> rows) {
  record Column(String law, String rule) {}

  record Row(
      int number, String name, String shortName, boolean clean, boolean doubt, List<Cell> cells) {}

  /** The state is none, kept, fail, note or accepted; the last three link to a finding. */
  record Cell(String state, String mark, String anchor, String title) {}

  private static final Cell NONE = new Cell("none", "", "", "");
  private static final Cell KEPT = new Cell("kept", "•", "", "");

  static Grid of(Document document, Function<FindingEntry, String> anchors) {
    Map<String, String> rules = new LinkedHashMap<>();
    for (Law law : Law.values()) {
      rules.put(law.id(), law.rule());
    }
    Set<String> used =
        document.subjects().stream()
            .flatMap(subject -> subject.lawsAndBroken().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    rules.keySet().retainAll(used);
    used.forEach(law -> rules.putIfAbsent(law, law));

    List<Row> rows = new ArrayList<>();
    for (SubjectEntry subject : document.subjects()) {
      List<Cell> cells =
          rules.keySet().stream()
              .map(law -> cell(subject, law, document.strict(), anchors))
              .toList();
      boolean doubt = subject.error() != null;
      boolean clean = subject.findings().isEmpty() && !doubt;
      rows.add(
          new Row(
              rows.size() + 1,
              subject.name(),
              Wording.shortName(subject.name()),
              clean,
              doubt,
              cells));
    }
    List<Column> columns = new ArrayList<>();
    rules.forEach((law, rule) -> columns.add(new Column(law, rule)));
    return new Grid(columns, rows);
  }

  private static Cell cell(
      SubjectEntry subject, String law, boolean strict, Function<FindingEntry, String> anchors) {
    List<FindingEntry> findings = subject.findingsOf(law);
    if (findings.isEmpty()) {
      return subject.laws().contains(law) ? KEPT : NONE;
    }
    FindingEntry worst =
        findings.stream().filter(each -> each.fails(strict)).findFirst().orElse(findings.get(0));
    String state = state(worst, strict);
    String mark = worst.accepted() ? "a" : worst.fails(strict) ? "✗" : "!";
    String title =
        findings.stream()
            .map(each -> each.label() + " " + each.id())
            .collect(Collectors.joining(", "));
    return new Cell(state, mark, anchors.apply(worst), title);
  }

  static String state(FindingEntry finding, boolean strict) {
    return finding.accepted() ? "accepted" : finding.fails(strict) ? "fail" : "note";
  }
}
