package dev.lockstep.internal.meaning;

import static dev.lockstep.internal.meaning.ParameterRole.KEY;
import static dev.lockstep.internal.meaning.ParameterRole.KEYS;
import static dev.lockstep.internal.meaning.ParameterRole.MAPPINGS;
import static dev.lockstep.internal.meaning.ParameterRole.POSITION;
import static dev.lockstep.internal.meaning.ParameterRole.SIBLING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.family.list.ListFamily;
import dev.lockstep.internal.family.map.MapFamily;
import dev.lockstep.internal.family.set.SetFamily;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What follows from the definition of a meaning. */
class MeaningTableTest {
  private final MeaningTable plain = new MeaningTable(new ArrayList<>());
  private final MeaningTable positional =
      new MeaningTable(new ArrayList<>(), Meaning.Fact.POSITIONAL);

  @Test
  void theEffectDecidesTheLawAndTheResults() {
    Meaning removal = plain.bulk("drop", "Drops", Effect.REMOVE, call -> {});
    Meaning replacement = plain.bulk("swap", "Swaps", Effect.REPLACE, call -> {});
    Meaning insertion = plain.bulk("take", "Takes", Effect.INSERT, call -> {});

    assertThat(Stream.of(removal, replacement, insertion).map(each -> each.law(SetFamily.INSTANCE)))
        .containsExactly(Law.REMOVAL, Law.REPLACEMENT, Law.INSERTION);
    assertThat(removal.results()).containsExactly(ResultForm.RESIZED, ResultForm.COUNT);
    assertThat(replacement.results()).isEmpty();
    assertThat(removal + ": " + removal.text()).isEqualTo("drop: Drops");
    assertThat(ResultForm.NEW_VALUE.text()).isEqualTo("new value");
  }

  @Test
  void aPositionInASetHasALawAndACostOfItsOwn() {
    Meaning at = positional.query("at", "At", Law.POSITION, call -> null);
    Meaning walk =
        positional.query("walk", "Walks", Law.TRAVERSAL, call -> null).with(Meaning.Fact.TRAVERSES);

    assertThat(
            List.of(
                at.law(SetFamily.INSTANCE),
                at.law(ListFamily.INSTANCE),
                walk.law(SetFamily.INSTANCE)))
        .containsExactly(Law.INDEXED_ORDER, Law.POSITION, Law.TRAVERSAL);
    assertThat(at.marks(SetFamily.INSTANCE)).containsExactly(Operation.Mark.LINEAR);
    assertThat(at.marks(ListFamily.INSTANCE)).isEmpty();
  }

  @Test
  void anotherInstanceCanTakeThePlaceOfKeysOrMappings() {
    Meaning meaning = plain.query("any", "Any", Law.LOOKUP, call -> null);
    assertThat(meaning.shapes()).containsExactly(List.of());

    meaning.taking(KEY).taking(POSITION, KEYS).taking(MAPPINGS);

    assertThat(meaning.shapes())
        .containsExactly(
            List.of(KEY),
            List.of(POSITION, KEYS),
            List.of(POSITION, SIBLING),
            List.of(MAPPINGS),
            List.of(SIBLING));
  }

  @Test
  void aSumInsertsOnlyIfItHasAFirstValue() {
    List<Meaning> meanings = MapFamily.INSTANCE.meanings();

    assertThat(meanings)
        .filteredOn(each -> each.id().startsWith("increment"))
        .extracting(Meaning::effect)
        .containsExactly(Effect.INSERT, Effect.REPLACE);
  }
}
