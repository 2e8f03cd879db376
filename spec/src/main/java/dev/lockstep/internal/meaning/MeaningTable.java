package dev.lockstep.internal.meaning;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects meanings that have some facts in common. */
public final class MeaningTable {
  private final List<Meaning> into;
  private final Meaning.Fact[] facts;

  /** Each meaning of the table gets these facts. */
  public MeaningTable(List<Meaning> into, Meaning.Fact... facts) {
    this.into = into;
    this.facts = facts;
  }

  /** Finds or counts something, and changes nothing. */
  public Meaning query(
      String id, String text, Law law, Function<ReferenceCall, @Nullable Object> action) {
    return add(new Meaning(id, text, Effect.READ, law, action)).giving(ResultForm.PLAIN);
  }

  /** Changes the contents, and gives the row that it found there, if any. */
  public Meaning change(
      String id, String text, Effect effect, Function<ReferenceCall, @Nullable Object> action) {
    Law law =
        effect == Effect.INSERT
            ? Law.INSERTION
            : effect == Effect.REMOVE ? Law.REMOVAL : Law.REPLACEMENT;
    return add(new Meaning(id, text, effect, law, action));
  }

  /** Changes any number of elements, and may say whether or by how much the size has changed. */
  public Meaning bulk(String id, String text, Effect effect, Consumer<ReferenceCall> action) {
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

  public Meaning add(Meaning meaning) {
    into.add(meaning.with(facts));
    return meaning;
  }

  /** The meanings that the author adds to a list. */
  public static List<Meaning> listOf(Consumer<List<Meaning>> author) {
    List<Meaning> meanings = new ArrayList<>();
    author.accept(meanings);
    return List.copyOf(meanings);
  }
}
