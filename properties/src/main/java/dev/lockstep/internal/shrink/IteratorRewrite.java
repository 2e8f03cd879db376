package dev.lockstep.internal.shrink;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a bulk change as the walk of an iterator, on which many collections build it. */
final class IteratorRewrite {
  private static final int MOST_WALKED = 64;

  static final Operation ENTRY_SET = Catalog.get("map.entrySet()+");
  private static final Operation ITERATOR = Catalog.get("collection.iterator()+");
  private static final Operation HAS_NEXT = Catalog.get("iterator.hasNext()");
  private static final Operation NEXT = Catalog.get("iterator.next()");
  private static final Operation REMOVE = Catalog.get("iterator.remove()");
  private static final Operation SET_VALUE = Catalog.get("entry.setValue(value)");

  private final Replayer replayer;
  private final ProgramRun run;
  private final List<Step> walk = new ArrayList<>();
  private int lastId;

  private IteratorRewrite(Replayer replayer, List<Step> steps, int index) {
    this.replayer = replayer;
    this.run = replayer.run(steps.subList(0, index));
    this.lastId = steps.stream().mapToInt(Step::id).reduce(Step.ROOT, Math::max);
  }

  /** The walk that has the effect of the step at that index; empty if there is none. */
  static List<Step> of(Replayer replayer, List<Step> steps, int index) {
    Step step = steps.get(index);
    Operation operation = step.operation();
    IteratorRewrite iteration = new IteratorRewrite(replayer, steps, index);
    Handle before = iteration.run.handle(step.target());
    if (before == null
        || !before.isContainer()
        || before.size() > MOST_WALKED
        || !mayWalk(operation, before)) {
      return List.of();
    }
    Handle after = replayer.run(steps.subList(0, index + 1)).handle(step.target());
    return after == null ? List.of() : iteration.from(before, after.elements(), operation.effect());
  }

  /** Whether the iterator gives the wrong elements once it has removed one. */
  static boolean losesItsWay(Failure failure) {
    return failure.law() == Law.ITERATOR
        && failure.last().operation().effect() == Effect.READ
        && failure.steps().stream()
            .anyMatch(
                step -> step.operation() == REMOVE && step.target() == failure.last().target());
  }

  private static boolean mayWalk(Operation operation, Handle receiver) {
    if (operation.is(Mark.UNBOUND)) {
      return false;
    } else if (operation.effect() == Effect.REPLACE) {
      return operation.is(Mark.LINEAR) && receiver.has(Facet.MAP);
    }
    return operation.effect() == Effect.REMOVE
        && operation.law() == Law.REMOVAL
        && (operation.is(Mark.LINEAR) || receiver.projection() == Projection.VALUES);
  }

  private List<Step> from(Handle receiver, List<@Nullable Object> result, Effect effect) {
    int size = receiver.size();
    int source = receiver.has(Facet.MAP) ? add(receiver.id(), ENTRY_SET) : receiver.id();
    int iterator = add(source, ITERATOR);
    for (int i = 0; i < size && !run.isOver(); i++) {
      add(iterator, HAS_NEXT);
      int given = add(iterator, NEXT);
      Object element = requireNonNull(run.latest()).outcome().value();
      if (effect == Effect.REMOVE && !result.remove(element)) {
        add(iterator, REMOVE);
      } else if (effect == Effect.REPLACE && element instanceof Map.Entry<?, ?> entry) {
        result.stream()
            .map(Unchecked::<Map.Entry<?, ?>>cast)
            .filter(other -> Objects.equals(other.getKey(), entry.getKey()))
            .forEach(other -> add(given, SET_VALUE, Row.of(other.getKey(), other.getValue())));
      }
    }
    return walk;
  }

  /** Gives the id of the step, which is carried out at once: the subject chooses the order. */
  private int add(int target, Operation operation, Row... rows) {
    Step step = Step.of(++lastId, target, operation, List.of(rows), Variant.PLAIN);
    walk.add(step);
    replayer.resume(run, List.of(step));
    return step.id();
  }
}
