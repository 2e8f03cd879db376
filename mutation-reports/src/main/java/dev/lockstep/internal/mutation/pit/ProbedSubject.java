package dev.lockstep.internal.mutation.pit;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Report;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What probing showed of the subject before any mutation.
 *
 * @param traits whether each was declared, by its name
 */
public record ProbedSubject(
    String family, List<String> keyTypes, List<String> valueTypes, Map<String, Boolean> traits)
    implements Serializable {
  static ProbedSubject of(Profile profile) {
    Map<String, Boolean> traits = new LinkedHashMap<>();
    profile.traits().describe().forEach(trait -> traits.put(trait.name(), trait.declared()));
    List<String> values = profile.values().stream().map(ElementType::name).toList();
    return new ProbedSubject(
        profile.checkedAs().getSimpleName(),
        profile.keys().stream().map(ElementType::name).toList(),
        profile.family().hasValues() ? values : List.of(),
        traits);
  }

  public List<Report.HeldTrait> heldTraits() {
    return traits.entrySet().stream()
        .map(each -> new Report.HeldTrait(each.getKey(), each.getValue()))
        .toList();
  }
}
