package dev.lockstep.internal.check;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The notes on inferred traits that excuse lost or refused data: such a guess may hide a bug. */
final class LicenceNotes {
  /** Enough to overflow any cache whose limit probing can see. */
  private static final int LONG_FILL = 32_768;

  private final Profile profile;

  private LicenceNotes(Profile profile) {
    this.profile = profile;
  }

  static List<Finding> of(Profile profile) {
    Traits traits = profile.traits();
    // A cache's size limit and its eviction are one guess, which declaring either settles.
    Predicate<Trait> covered =
        trait ->
            trait == Trait.EVICTS
                ? traits.has(Trait.MAX_SIZE)
                : trait == Trait.MAX_SIZE && traits.promises(Trait.EVICTS);
    return traits.all().stream()
        .filter(trait -> trait.excusesLoss() && !traits.promises(trait) && !covered.test(trait))
        .map(new LicenceNotes(profile)::note)
        .toList();
  }

  /** Ends the rule of such a note. */
  static String remedy(String trait) {
    return " If this is meant, declare the trait " + trait + "; if not, it is a bug.";
  }

  private Finding note(Trait trait) {
    String declaration = profile.traits().text(trait);
    String rule =
        Law.INFERRED_LICENCE.rule()
            + remedy(
                trait == Trait.MAX_SIZE && profile.has(Trait.EVICTS)
                    ? Trait.EVICTS.id()
                    : declaration);
    String actual = "a loss that looks like " + declaration;
    int count =
        trait == Trait.MAX_SIZE
            ? LONG_FILL
            : trait.takesNumber() ? profile.traits().number(trait) + 1 : 2;
    ElementType keys =
        trait == Trait.CASE_INSENSITIVE
            ? written(ElementType.STRING, i -> i + " == 0 ? \"a\" : \"A\"")
            : repeatedIf(trait == Trait.UNIQUE_ELEMENTS, profile.keys().get(0));
    ElementType values = repeatedIf(trait == Trait.UNIQUE_VALUES, profile.values().get(0));
    if (Stream.of(keys, values).anyMatch(type -> type.formula() == null || type.distinct() < count)
        || trait == Trait.EVICTS
        || profile.adaptation() != null) {
      return new Finding(
          Law.INFERRED_LICENCE.id(),
          Level.NOTE,
          trait.id(),
          rule,
          "",
          List.of(),
          "every element kept",
          actual,
          List.of(),
          null,
          null);
    }
    LoopSource source = new LoopSource(profile, keys, values);
    List<String> steps = new ArrayList<>(source.fill(String.valueOf(count)));
    List<String> main = new ArrayList<>(steps);
    main.add("expect(true, " + source.name() + ".size() >= " + count + ");");
    steps.add(source.name() + ".size();");
    Finding shown =
        source.finding(
            Law.INFERRED_LICENCE, List.of(trait.id()), steps, String.valueOf(count), actual, main);
    return Findings.weighed(shown, Level.NOTE, rule);
  }

  private static ElementType repeatedIf(boolean repeated, ElementType type) {
    return repeated && Literals.canWrite(type.nth(0))
        ? written(type, i -> Literals.source(type.nth(0)))
        : type;
  }

  private static ElementType written(ElementType type, UnaryOperator<String> formula) {
    return new ElementType(type.type(), type.distinct(), type.supply(), formula);
  }
}
