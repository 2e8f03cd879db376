package dev.lockstep.internal.shrink;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Traces a failing call on a view to something that is wrong with the whole view. A view that holds
 * the wrong elements, or whose iterator or entries are broken, fails in dozens of calls.
 */
final class ViewTrace {
  private static final Operation ITERATOR = Catalog.get("collection.iterator()+");
  private static final Operation NEXT = Catalog.get("iterator.next()");
  private static final Operation EQUALS = Catalog.get("value.equals(other)");

  private final Replayer replayer;
  private final Failure failure;
  private final Step step;
  private final List<Step> before;

  private ViewTrace(Replayer replayer, Failure failure) {
    this.replayer = replayer;
    this.failure = failure;
    this.step = failure.steps().get(failure.culprit().index());
    this.before = failure.steps().subList(0, failure.culprit().index());
  }

  /** The failures in the same state that explain the fault, the plainest first. */
  static List<Failure> of(Replayer replayer, Failure failure) {
    return new ViewTrace(replayer, failure).trace();
  }

  private List<Failure> trace() {
    Handle receiver = replayer.run(before).handle(step.target());
    Handle view = null;
    for (Handle each = receiver; each != null; each = each.parent()) {
      if (each.isContainer()
          && !each.has(Facet.WHOLE)
          && (view == null || !view.isNarrowed() || each.isNarrowed())) {
        view = each;
      }
    }
    if (receiver == null || view == null) {
      return List.of();
    }
    List<Failure> shown = overview(before, view);
    if (shown.size() < 2 && step.operation().effect() != Effect.READ && !view.isNarrowed()) {
      // A view that is a mere copy looks right until the collection changes.
      Step insertion =
          Rewrites.freshInsertion(replayer.profile(), failure.steps(), view.store().whole());
      List<Failure> later = overview(followed(before, insertion), view);
      shown = later.size() > 1 ? later : shown;
    }
    if (shown.size() > 1) {
      return shown;
    }
    // With the size right, a call that does not traverse may have a bug of its own.
    boolean traverses = failure.culprit().law().isContract() && traverses(receiver);
    return shown.stream()
        .filter(each -> traverses && each.law() != Law.SIZE && each.costly() == failure.costly())
        .findFirst()
        .or(() -> unequalEntry(receiver))
        .stream()
        .toList();
  }

  private List<Failure> overview(List<Step> start, Handle view) {
    return Audit.overview(view).stream()
        .flatMap(read -> brokenContract(followed(start, read)))
        .toList();
  }

  /** Whether collections usually build the call on their iterator. */
  private boolean traverses(Handle receiver) {
    boolean byKey =
        replayer.profile().family().isKeyed() && receiver.projection() != Projection.VALUES;
    return !receiver.isContainer()
        || step.operation().is(Operation.Mark.LINEAR)
        || (step.operation().is(Operation.Mark.SEARCHES) && !byKey);
  }

  /** Entries that lack equals make a set of them miss each entry that it is asked for. */
  private Optional<Failure> unequalEntry(Handle receiver) {
    boolean asksForAnEntry =
        receiver.has(Facet.COLLECTION)
            && receiver.projection() == Projection.ENTRIES
            && step.operation().passesKeys(Projection.ENTRIES)
            && failure.thrown().isEmpty()
            && (step.variant() == Variant.SELF
                || !Collections.disjoint(receiver.rows(), step.rows()));
    if (!asksForAnEntry) {
      return Optional.empty();
    }
    int id = failure.steps().stream().mapToInt(Step::id).reduce(Step.ROOT, Math::max);
    List<Step> steps = new ArrayList<>(before);
    steps.add(Step.of(id + 1, receiver.id(), ITERATOR, List.of(), Variant.PLAIN));
    steps.add(Step.of(id + 2, id + 1, NEXT, List.of(), Variant.PLAIN));
    steps.add(Step.of(id + 2, EQUALS).withRows(receiver.rows().stream().limit(1).toList()));
    return brokenContract(steps).findFirst();
  }

  private Stream<Failure> brokenContract(List<Step> steps) {
    return replayer.failures(steps).stream()
        .filter(each -> each.law().isContract() && each.last().equals(steps.get(steps.size() - 1)));
  }

  private static List<Step> followed(List<Step> steps, Step last) {
    return Stream.concat(steps.stream(), Stream.of(last)).toList();
  }
}
