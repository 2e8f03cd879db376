package dev.lockstep.internal.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A finding with all the subjects that have it, the one with the shortest program first. */
public record SharedFinding(List<Case> cases) {
  private static final Pattern CALL_OR_THROW = Pattern.compile("\\.\\w++\\(|\\b\\w+Exception\\b");

  /** The fault in one subject. */
  public record Case(SubjectEntry subject, FindingEntry finding) {}

  /**
   * The faults of a report, heaviest first. Findings of one id are one fault if the blamed method
   * is inherited from one class, or if the same calls show them, as in generated sibling classes.
   */
  public static List<SharedFinding> in(Document document) {
    List<List<Case>> groups = new ArrayList<>();
    Map<List<Object>, List<Case>> byLikeness = new HashMap<>();
    for (SubjectEntry subject : document.subjects()) {
      for (FindingEntry finding : subject.findings()) {
        List<List<Object>> likenesses = likenesses(finding);
        List<Case> group =
            likenesses.stream()
                .map(byLikeness::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(ArrayList::new);
        if (group.isEmpty()) {
          groups.add(group);
        }
        group.add(new Case(subject, finding));
        likenesses.forEach(likeness -> byLikeness.putIfAbsent(likeness, group));
      }
    }
    groups.forEach(
        group -> group.sort(Comparator.comparingInt(each -> each.finding.steps().size())));
    return groups.stream()
        .map(SharedFinding::new)
        .sorted(
            Comparator.comparing((SharedFinding fault) -> fault.finding().accepted())
                .thenComparing(fault -> fault.finding().weight()))
        .toList();
  }

  private static List<List<Object>> likenesses(FindingEntry finding) {
    List<Object> kind = List.of(finding.id(), finding.level(), finding.accepted());
    String shown = String.join(" ", finding.steps()) + " " + finding.actual();
    List<Object> calls =
        List.of(kind, CALL_OR_THROW.matcher(shown).results().map(MatchResult::group).toList());
    return finding.declaredIn() == null
        ? List.of(calls)
        : List.of(List.of(kind, finding.declaredIn()), calls);
  }

  public SubjectEntry subject() {
    return cases.get(0).subject;
  }

  public FindingEntry finding() {
    return cases.get(0).finding;
  }

  /** The class from which several subjects all have it, if there is one. */
  public @Nullable String inheritedFrom() {
    String first = finding().declaredIn();
    boolean shared =
        cases.stream().allMatch(each -> Objects.equals(each.finding.declaredIn(), first));
    return shared && cases.size() > 1 ? first : null;
  }
}
