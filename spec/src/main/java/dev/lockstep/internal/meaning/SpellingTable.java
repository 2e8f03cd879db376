package dev.lockstep.internal.meaning;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table whose operations can be spellings of meanings. A spelling takes its effect, its law and
 * its cost from the meaning, whether a Javadoc binds it or a probe has confirmed it.
 */
public final class SpellingTable<T> extends OperationTable<T> {
  private final List<Meaning> meanings;

  /** A table that may spell the common meanings, and these. */
  @SafeVarargs
  public SpellingTable(Facet facet, Concurrency usual, List<Meaning>... more) {
    super(facet, usual);
    this.meanings = new ArrayList<>(CommonMeanings.ALL);
    for (List<Meaning> some : more) {
      meanings.addAll(some);
    }
  }

  /** A call with a result. Its model is the reference's own method, unless it is given another. */
  public Definition spell(String id, String template, Operation.Body<T> body) {
    Meaning meaning = find(id);
    return meant(
        meaning,
        meaning.is(Meaning.Fact.TRAVERSES)
            ? traversal(meaning.law(), template, body)
            : change(meaning.effect(), meaning.law(), template, body));
  }

  /** As {@link #spell}, for a call without a result. */
  public Definition spellCommand(String id, String template, BiConsumer<T, Arguments> action) {
    Meaning meaning = find(id);
    return meant(meaning, command(meaning.effect(), meaning.law(), template, action));
  }

  /**
   * As {@link #spell}, for a method that the reference lacks. The meaning is its model.
   *
   * @param ifEmpty what the Javadoc asks for where the meaning needs an element and there is none
   */
  public Definition model(
      String id,
      ResultForm form,
      @Nullable Expected ifEmpty,
      String template,
      Operation.Body<T> body) {
    Meaning meaning = find(id);
    return spell(id, template, body).modelled(call -> expect(meaning, form, ifEmpty, call));
  }

  /** As {@link #model}, for a call without a result. */
  public Definition modelCommand(String id, String template, BiConsumer<T, Arguments> action) {
    Meaning meaning = find(id);
    return spellCommand(id, template, action)
        .modelled(call -> expect(meaning, ResultForm.IGNORED, null, call));
  }

  private static @Nullable Object expect(
      Meaning meaning, ResultForm form, @Nullable Expected ifEmpty, Call call) {
    return call.handle().size() == 0 && call.operation().params().isEmpty()
        ? ifEmpty
        : form.of(meaning, new ReferenceCall(call, List.of(), null));
  }

  /** A map finds its keys without a search. */
  private Definition meant(Meaning meaning, Definition definition) {
    return definition
        .meaning(meaning.id())
        .marked(
            meaning.marks().stream()
                .filter(mark -> mark != Operation.Mark.SEARCHES || facet != Facet.MAP)
                .toArray(Operation.Mark[]::new));
  }

  private Meaning find(String id) {
    return meanings.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }
}
