package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation that can be raced, with the view that it is called on.
 *
 * @param view what makes the receiver; null for the subject itself
 * @param erases whether its function answers null, which removes the mapping
 */
record Verb(@Nullable Operation view, Operation operation, boolean erases) {
  static final int VIEW = 1;

  static Verb of(Operation operation) {
    return new Verb(null, operation, false);
  }

  /** All that the operation tables let the subject be raced with, the plainest first. */
  static List<Verb> all(Profile profile) {

    List<Verb> verbs = new ArrayList<>();
    for (Operation operation : raced(ViewSteps.whole(profile))) {
      if (operation.result() != Operation.Result.HANDLE) {
        verbs.add(of(operation));
      } else if (operation.facet().type() == profile.family().type()
          || operation.plainer().isEmpty()) {
        // A further view that rests on a plainer one adds nothing.

        verbs.addAll(through(operation, profile));
      }
      if (of(operation).remaps()) {
        verbs.add(new Verb(null, operation, true));
      }
    }
    verbs.sort(
        Comparator.comparing((Verb verb) -> verb.view != null)
            .thenComparing(verb -> !verb.operation.is(Operation.Mark.BASIC)));
    return verbs;
  }

  private static List<Operation> raced(Handle handle) {
    return Catalog.raced(handle).stream().sorted(RaceCall.WIDEST_FIRST).toList();
  }

  private static List<Verb> through(Operation view, Profile profile) {
    Step making = making(view, profile.keys().get(0).nth(0));
    State state = ViewSteps.before(profile, List.of(), List.of(making, making));
    Handle handle = state == null ? null : state.handle(VIEW);
    return handle == null
            || (handle.projection() == Projection.VALUES && !hasValuesThatTellKeys(profile))
        ? List.of()
        : raced(handle).stream()
            .filter(each -> each.result() != Operation.Result.HANDLE)
            .filter(each -> !each.effect().stores() && (!handle.isNarrowed() || heedsRange(each)))
            .map(each -> new Verb(view, each, false))
            .toList();
  }

  /** Which key a value belongs to is known only if each write can store a value of its own. */
  static boolean hasValuesThatTellKeys(Profile profile) {
    return profile.values().get(0).distinct() > SafeValues.LIMIT
        && !profile.has(Profile.Habit.PREFILLED);
  }

  /**
   * A view of a range passes all other calls on to the whole subject, where they are raced already.
   */
  private static boolean heedsRange(Operation operation) {
    return operation.law() == Law.NAVIGATION
        || operation.is(Operation.Mark.ITERATES)
        || operation.name().equals("clear");
  }

  static Step making(Operation view, Object bound) {
    return Step.of(Step.ROOT, view, Row.of(bound)).withId(VIEW);
  }

  boolean inserts() {
    return operation.effect() == Effect.INSERT && !erases;
  }

  boolean writes() {
    return operation.effect() != Effect.READ;
  }

  boolean navigates() {
    return operation.law() == Law.NAVIGATION;
  }

  /** Whether it takes a function that makes a new value out of the old one. */
  boolean remaps() {
    return operation.params().contains(Param.REMAPPER) || operation.params().contains(Param.MERGER);
  }

  boolean takesIndex() {
    return operation.params().contains(Param.INDEX) || operation.params().contains(Param.POSITION);
  }

  /** The call with this key or element, and at this index if it takes one. */
  CallTemplate at(Object key, int index) {
    return new CallTemplate(this, key, index);
  }

  CallTemplate on(Object key) {
    return at(key, 0);
  }

  /** The calls with this key: at both ends of a list of this size, if the index matters. */
  List<CallTemplate> atEachEnd(Object key, int size) {
    if (operation.law() == Law.DRAIN) {
      return List.of(at(key, takesIndex() ? 1 : 0));
    }
    int last = operation.params().contains(Param.INDEX) ? size - 1 : size;
    return takesIndex() && last > 0 ? List.of(at(key, last), on(key)) : List.of(on(key));
  }
}
