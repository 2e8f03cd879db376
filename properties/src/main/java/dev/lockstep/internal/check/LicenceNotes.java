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
import org.jspecify.annotations.Nullable;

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
    String key =
        trait == Trait.CASE_INSENSITIVE
            ? "i == 0 ? \"a\" : \"A\""
            : nth(profile.keys(), trait == Trait.UNIQUE_ELEMENTS ? "0" : "i");
    String value = nth(profile.values(), trait == Trait.UNIQUE_VALUES ? "0" : "i");
    if (key == null || value == null || trait == Trait.EVICTS || profile.adaptation() != null) {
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
    int count =
        trait == Trait.MAX_SIZE
            ? LONG_FILL
            : trait.takesNumber() ? profile.traits().number(trait) + 1 : 2;
    LoopSource source =
        new LoopSource(profile, typeName(profile.keys()), typeName(profile.values()));
    List<String> steps = new ArrayList<>(source.fill(String.valueOf(count), key, value));
    List<String> main = new ArrayList<>(steps);
    main.add("System.exit(" + source.name() + ".size() < " + count + " ? 1 : 0);");
    steps.add(source.name() + ".size();");
    Finding shown =
        source.finding(
            Law.INFERRED_LICENCE,
            List.of(trait.id()),
            steps,
            String.valueOf(count),
            actual,
            LoopSource.main(main));
    return Findings.weighed(shown, Level.NOTE, rule);
  }

  /** Java for the element of that number; null if a loop cannot make this type. */
  private static @Nullable String nth(List<ElementType> types, String number) {
    ElementType type = types.get(0);
    if (type.equals(ElementType.STRING)) {
      return "\"k\" + " + number;
    }
    return type.equals(ElementType.INTEGER)
        ? number + " + 1"
        : type.equals(ElementType.LONG) ? number + " + 1L" : null;
  }

  private static String typeName(List<ElementType> types) {
    return Literals.typeName(types.get(0).type());
  }
}
