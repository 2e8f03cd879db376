package dev.lockstep.internal.stress.judge;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Licence;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.stress.scenario.ViewSteps;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks the oracle about single calls. A race has no one history, so a state is known by its
 * contents alone, and answers are remembered.
 */
final class Transitions {
  /** No call returns this, so the oracle objects to it, and says what it expected. */
  private static final Outcome IMPOSSIBLE = new Outcome.Returned(new Object(), null);

  private final Profile profile;
  private final Map<Question, Optional<List<Row>>> following = new HashMap<>();
  private final Map<Question, Optional<Expected>> expectations = new HashMap<>();

  private record Question(List<Row> contents, List<Step> steps, @Nullable Object result) {}

  Transitions(Profile profile) {
    this.profile = profile;
  }

  Profile profile() {
    return profile;
  }

  /** The contents after the call, made in one go, has given this result; null if it must not. */
  @Nullable List<Row> after(List<Row> contents, List<Step> steps, @Nullable Object result) {
    return following
        .computeIfAbsent(
            new Question(contents, steps, result),
            question ->
                Optional.ofNullable(next(expectation(contents, steps), result))
                    .map(state -> state.stores().get(0).whole().rows()))
        .orElse(null);
  }

  /** What the call should give; empty if it would wait, or if nothing is specified. */
  Optional<Expected> expected(List<Row> contents, List<Step> steps) {
    return expectations.computeIfAbsent(
        new Question(contents, steps, null),
        question ->
            Optional.ofNullable(expectation(contents, steps))
                .map(expectation -> expectation.judge(IMPOSSIBLE).objection())
                .map(Ruling.Objection::expected)
                .or(
                    () ->
                        Optional.ofNullable(after(contents, steps, null))
                            .map(any -> Expected.RETURNS)));
  }

  /** The results that the call may have, as far as they lead to different contents. */
  List<@Nullable Object> results(List<Row> contents, List<Step> steps) {
    Expected expected = expected(contents, steps).orElse(null);
    List<@Nullable Object> results = new ArrayList<>();
    if (expected instanceof Expected.OneOf some) {
      results.addAll(some.values());
    } else if (expected instanceof Expected.Value one) {
      results.add(one.value());
    } else if (expected instanceof Expected.Elements all) {
      results.add(new ArrayList<>(all.elements()));
    } else if (expected instanceof Expected.Throws duty) {
      results.add(new SafeValues.Thrown(duty.types().get(0)));
    } else if (expected != null) {
      results.add(null);
    }
    results.removeIf(result -> after(contents, steps, result) == null);
    return results;
  }

  /** The contents after the call, with its first possible result; null if it has none. */
  @Nullable List<Row> after(List<Row> contents, List<Step> steps) {
    List<@Nullable Object> results = results(contents, steps);
    return results.isEmpty() ? null : after(contents, steps, results.get(0));
  }

  /** Whether these calls on the subject itself, one after the other, may give these results. */
  boolean permitsAll(List<Row> contents, List<Step> steps, List<@Nullable Object> results) {
    State state =
        Oracle.start(profile.throughAdapter(), profile.type(), inOrderOfInsertion(contents));
    for (int i = 0; state != null && i < steps.size(); i++) {
      state = next(Oracle.expect(state, steps.get(i)), results.get(i));
    }
    return state != null;
  }

  private @Nullable Expectation expectation(List<Row> contents, List<Step> steps) {
    State state = ViewSteps.before(profile, inOrderOfInsertion(contents), steps);
    Step step = steps.get(steps.size() - 1);
    // The oracle would cut an index to fit, but the subject was given it as it is.
    List<Param> params = step.operation().params();
    boolean beyond =
        (params.contains(Param.INDEX) && step.number(0) >= contents.size())
            || (params.contains(Param.POSITION) && step.number(0) > contents.size());
    return state == null
        ? null
        : Oracle.expect(state, beyond ? step.withNumbers(Operands.BEYOND, 0) : step);
  }

  private @Nullable State next(@Nullable Expectation expectation, @Nullable Object result) {
    if (expectation == null) {
      return null;
    }
    Ruling ruling =
        expectation.judge(
            result instanceof SafeValues.Thrown thrown
                ? new Outcome.Thrown(thrown.type(), Outcome.Grounds.UNKNOWN)
                : new Outcome.Returned(result, null));
    Ruling.Objection objection = ruling.objection();
    // Thread-safe caches bring their linked order up to date lazily, and no contract forbids that.
    boolean linkedOrder =
        objection != null && objection.isOfOrderAlone() && Scenarios.isJudged(profile);
    State next = ruling.next();
    if (linkedOrder) {
      return expectation
          .judge(
              new Outcome.Returned(
                  ((Expected.Elements) requireNonNull(objection).expected()).elements(), null))
          .next();
    }
    return objection != null
            || ruling.licence() == Licence.OPTIONAL_OPERATION
            || next.isOver()
            || next.openStore() != null
        ? null
        : next;
  }

  private List<Row> inOrderOfInsertion(List<Row> contents) {
    if (!profile.has(Trait.LIFO) || !profile.family().hasHead()) {
      return contents;
    }
    List<Row> reversed = new ArrayList<>(contents);
    Collections.reverse(reversed);
    return reversed;
  }
}
