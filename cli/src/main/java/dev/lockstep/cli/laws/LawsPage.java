package dev.lockstep.cli.laws;

import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.gate.LostSubjects;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.ParameterRole;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.trait.Trait;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of docs/laws.md. */
final class LawsPage {
  private static final String PAGE =
      """
      # Traits and laws

      <!-- Generated from spec. To refresh it: ./lockstep laws --markdown > docs/laws.md -->

      A finding's id is a law, a slash and the operation to blame. `./lockstep laws` prints this
      page with the operations of each law. `--no-law` switches a law off.

      | Level | What is broken | Fails the run |
      |---|---|---|
      | `contract` | The interface's Javadoc | yes |
      | `promise` | A trait that was declared or pinned, what `--like` implies, or an order from a JDK superclass | yes |
      | `note` | A JDK convention, a trait that was only inferred, or a contract in code inherited from the JDK | with `--strict` |

      ## Traits

      A trait is a behaviour that the interfaces leave open. Lockstep infers most by probing.
      `--trait` declares one and `--no-trait` denies one; both override `--like`. A promise adds
      laws. A licence excuses behaviour that a plain collection must not show.

      | Trait | Sort | Meaning |
      |---|---|---|
      %s

      ## Laws of the contracts

      Each ends with the Javadoc that it rests on.

      | Law | Rule |
      |---|---|
      %s

      ## Laws of the traits

      | Law | Trait | Rule |
      |---|---|---|
      %s
      | `%s` | any | %s |
      | `%s` | any | %s |

      The laws of `thread-safe` are under [Races](stress.md#laws).

      ## Conventions

      These give notes, unless the `--like` class keeps them. The two laws of [cost](costs.md) give only notes.

      | Law | Rule |
      |---|---|
      %s

      ## Meanings

      These are what [a library's own methods](own-methods.md) can be paired with. "Ordered" means a list,
      or a map or set that keeps an order. Another instance can take the place of `keys` or `mappings`.

      | Meaning | What it does | Suits | Parameters |
      |---|---|---|---|
      %s
      """;

  private LawsPage() {}

  static String markdown() {
    return PAGE.formatted(
        Stream.of(Trait.values())
            .map(
                each ->
                    row(
                        each.usage(),
                        (each.excuses() ? "licence | " : "promise | ") + each.meaning()))
            .collect(Collectors.joining("\n")),
        rows(law -> law.trait() == null && !law.isConvention(), Law::rule),
        rows(law -> law.trait() != null, law -> "`" + traitOf(law) + "` | " + law.rule()),
        BaselineVerdict.PINNED_TRAITS,
        BaselineVerdict.PINNED_TRAITS_RULE,
        LostSubjects.LAW,
        LostSubjects.RULE,
        rows(Law::isConvention, Law::rule),
        Catalog.MEANINGS.stream()
            .map(
                each ->
                    row(each.id(), each.text() + " | " + suits(each) + " | " + parameters(each)))
            .collect(Collectors.joining("\n")));
  }

  /** Each list of parameters that a method with the meaning may have. */
  static String parameters(Meaning meaning) {
    return meaning.shapes().stream()
        .filter(shape -> !shape.contains(ParameterRole.SIBLING) || meaning.shapes().size() == 1)
        .map(
            shape -> shape.stream().map(LawsPage::word).collect(Collectors.joining(", ", "(", ")")))
        .collect(Collectors.joining(" or "));
  }

  private static String suits(Meaning meaning) {
    List<String> names =
        Families.ALL.stream()
            .filter(family -> family.meanings().contains(meaning))
            .map(Family::name)
            .toList();
    String kinds = names.size() == Families.ALL.size() ? "all" : String.join(", ", names);
    return meaning.is(Meaning.Fact.POSITIONAL) ? kinds + ", if ordered" : kinds;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** What a law rests on, in a few words. */
  static String standing(Law law) {
    if (law.trait() != null) {
      return "law of the trait " + traitOf(law);
    }
    return law.isConvention() ? "convention" : "contract";
  }

  private static String traitOf(Law law) {
    return law.trait() == null ? "" : law.trait().id();
  }

  private static String rows(Predicate<Law> wanted, Function<Law, String> cells) {
    return Stream.of(Law.values())
        .filter(wanted)
        .map(law -> row(law.id(), cells.apply(law)))
        .collect(Collectors.joining("\n"));
  }

  private static String row(String name, String cells) {
    return "| `" + name + "` | " + cells + " |";
  }
}
