package dev.lockstep.internal.meaning;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the meanings that suit some kinds of collection. */
final class MeaningTable {
  private final Set<Kind> kinds;
  private final List<Meaning> into;
  private final Meaning.Fact[] facts;

  /** Each meaning of the table gets these facts. */
  MeaningTable(List<Meaning> into, Set<Kind> kinds, Meaning.Fact... facts) {
    this.into = into;
    this.kinds = kinds;
    this.facts = facts;
  }

  /** Finds or counts something, and changes nothing. */
  Meaning query(String id, String text, Law law, Function<ReferenceCall, @Nullable Object> action) {
    return add(new Meaning(id, text, kinds, Effect.READ, law, action)).giving(ResultForm.PLAIN);
  }

  /** Changes the contents, and gives the item that it found there, if any. */
  Meaning change(
      String id, String text, Effect effect, Function<ReferenceCall, @Nullable Object> action) {
    Law law =
        effect == Effect.INSERT
            ? Law.INSERTION
            : effect == Effect.REMOVE ? Law.REMOVAL : Law.REPLACEMENT;
    return add(new Meaning(id, text, kinds, effect, law, action));
  }

  /** Changes any number of elements, and may say whether or by how much the size has changed. */
  Meaning bulk(String id, String text, Effect effect, Consumer<ReferenceCall> action) {
    return change(
            id,
            text,
            effect,
            call -> {
              action.accept(call);
              return null;
            })
        .marked(Mark.LINEAR)
        .giving(
            effect == Effect.REPLACE
                ? new ResultForm[0]
                : new ResultForm[] {ResultForm.RESIZED, ResultForm.COUNT});
  }

  Meaning add(Meaning meaning) {
    into.add(meaning.with(facts));
    return meaning;
  }
}
