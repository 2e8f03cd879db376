package dev.lockstep;

import static java.util.stream.Collectors.joining;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.generate.Actions;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.search.Chain;
import dev.lockstep.internal.shrink.Failure;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The state of an action chain: a subject beside its java.util reference. An action of your own
 * changes both alike, and compares what they answer.
 *
 * @param <T> the type of the subject
 */
public final class Pair<T> {
  private static final int MOST_SHOWN = 8;

  private final Chain chain;

  Pair(Chain chain) {
    this.chain = chain;
  }

  /** The collection under test. Ask for it in each action, as the chain may go on with another. */
  public T subject() {
    return Unchecked.cast(chain.subject());
  }

  /** The reference of a map. It iterates in the subject's order, if the subject has one. */
  public <K, V> Map<K, V> referenceMap() {
    return Unchecked.cast(reference(Map.class));
  }

  /** The reference of a collection. That of a list or a deque is a List. */
  public <E> Collection<E> referenceCollection() {
    return Unchecked.cast(reference(Collection.class));
  }

  /**
   * Compares the whole subject with its reference; a good invariant for a chain.
   *
   * @throws AssertionError if they differ
   */
  public void check() {
    chain.audit().ifPresent(this::fail);
  }

  void play(Actions.Move move) {
    chain.play(move).ifPresent(this::fail);
  }

  private void fail(Failure failure) {
    List<Step> steps = failure.steps();
    throw new AssertionError(
        "%s: expected %s, was %s. %s The latest steps: %s"
            .formatted(
                failure.id(),
                failure.transcript().expected().text(),
                failure.transcript().actual(),
                failure.law().rule(),
                steps.stream()
                    .skip(Math.max(0, steps.size() - MOST_SHOWN))
                    .map(this::text)
                    .collect(joining("; "))));
  }

  private String text(Step step) {
    int columns = chain.whole().store().profile().family().columns();
    Operation operation = step.operation();
    Stream<String> rows =
        step.rows().stream()
            .limit(MOST_SHOWN)
            .map(row -> " " + row.parts().limit(columns).map(Literals::text).collect(joining("=")));
    return operation.signature()
        + rows.collect(joining())
        + (operation.takesNumbers() ? " at " + step.number(0) : "");
  }

  private Object reference(Class<?> type) {
    if (!type.isInstance(chain.whole().reference())) {
      throw new IllegalStateException("The subject is not a " + type.getSimpleName() + ".");
    }
    return chain.whole().reference();
  }

  /** The contents that the subject should have. */
  @Override
  public String toString() {
    return Literals.text(chain.whole().elements());
  }
}
