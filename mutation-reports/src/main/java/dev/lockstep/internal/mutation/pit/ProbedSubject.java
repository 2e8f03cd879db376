package dev.lockstep.internal.mutation.pit;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Report;
import java.io.Serializable;
import java.util.List;

/** What probing showed of the subject before any mutation, and the classes that are mutated. */
public record ProbedSubject(
    String family,
    List<String> keyTypes,
    List<String> valueTypes,
    List<String> traits,
    List<String> declaredTraits,
    List<String> classes)
    implements Serializable {

  static ProbedSubject of(Profile profile, List<String> classes) {
    List<Report.HeldTrait> traits = profile.traits().describe();
    return new ProbedSubject(
        profile.checkedAs().getSimpleName(),
        profile.keys().stream().map(ElementType::name).toList(),
        profile.family().hasValues()
            ? profile.values().stream().map(ElementType::name).toList()
            : List.of(),
        traits.stream().map(Report.HeldTrait::name).toList(),
        traits.stream().filter(Report.HeldTrait::declared).map(Report.HeldTrait::name).toList(),
        classes);
  }

  public List<Report.HeldTrait> heldTraits() {
    return traits.stream()
        .map(name -> new Report.HeldTrait(name, declaredTraits.contains(name)))
        .toList();
  }
}
