package dev.lockstep.bench.speed;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Operation.Result;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.ActionChainArbitrary;
import net.jqwik.api.state.Transformer;

/** What the generator is compared with: a jqwik action chain that draws each step by itself. */
final class StepwiseChain {
  private static final int KEYS = 12;
  private static final int VALUES = 4;
  private static final Set<Variant> HARMLESS =
      EnumSet.of(
          Variant.ECHO,
          Variant.PICKY,
          Variant.THROWS,
          Variant.OTHER_CONTAINER,
          Variant.OTHER_KEY,
          Variant.OTHER_VALUE,
          Variant.SHORTER);

  private StepwiseChain() {}

  /**
   * Makes the chain.
   *
   * @param start makes the state that actions are given
   * @param perform carries steps out on that state
   */
  static <S> ActionChainArbitrary<S> chain(
      Profile profile, Supplier<S> start, BiConsumer<S, List<Step>> perform) {
    Arbitrary<Transformer<S>> transformers =
        moves(profile, Watchdog.call(Watchdog.PATIENT, () -> outlines(profile)))
            .map(move -> Transformer.mutate(describe(move), state -> perform.accept(state, move)));
    net.jqwik.api.state.Action.Independent<S> action = () -> transformers;
    return ActionChain.startWith(start).withAction(8, action);
  }

  /** A step on the subject, or one that gets a view and one on that. */
  private static List<List<Step>> outlines(Profile profile) {
    ProgramRun run = new ProgramRun(profile);
    List<List<Step>> outlines = new ArrayList<>();
    for (Operation operation : Catalog.of(run.stores().get(0).whole().facets())) {
      Step step = Step.of(1, Step.ROOT, operation, List.of(), Variant.PLAIN);
      if (operation.result() != Result.HANDLE) {
        outlines.addAll(
            Collections.nCopies(
                weight(operation) * (profile.family().hasValues() ? 3 : 1), List.of(step)));
      } else if (operation.facet() == Facet.MAP
          && run.perform(step) != null
          && run.handle(1) != null) {
        for (Operation onView : Catalog.of(requireNonNull(run.handle(1)).facets())) {
          outlines.addAll(
              Collections.nCopies(
                  onView.result() == Result.HANDLE ? 0 : weight(onView) / 2,
                  List.of(step, Step.of(1, onView))));
        }
      }
    }
    return outlines;
  }

  private static Arbitrary<List<Step>> moves(Profile profile, List<List<Step>> outlines) {
    Arbitrary<Row> items =
        Combinators.combine(
                Arbitraries.of(profile.keys().get(0).first(KEYS)),
                Arbitraries.of(profile.values().get(0).first(VALUES)))
            .as(Row::of);
    return Combinators.combine(
            Arbitraries.integers()
                .between(0, outlines.size() - 1)
                .withDistribution(net.jqwik.api.RandomDistribution.uniform()),
            items.list().ofSize(3),
            Arbitraries.integers().between(Operands.BEYOND, KEYS),
            Arbitraries.integers().between(0, 63))
        .as((outline, some, index, form) -> fill(outlines.get(outline), some, index, form));
  }

  private static int weight(Operation operation) {
    if (operation.params().contains(Param.CLEARER)
        || operation.is(Mark.CLOSING)
        || operation.is(Mark.LOOP)) {
      return 0;
    }
    return operation.is(Mark.RARE)
        ? 1
        : operation.is(Mark.BASIC)
                && operation.effect() == Effect.INSERT
                && operation.facet() != Facet.COLLECTION
            ? 16
            : operation.is(Mark.BASIC) ? 6 : 2;
  }

  private static List<Step> fill(List<Step> outline, List<Row> items, int index, int form) {
    List<Step> steps = new ArrayList<>(outline);
    Step last = steps.remove(steps.size() - 1);
    Operation operation = last.operation();
    List<Variant> variants = operation.variants();
    Variant variant =
        form / 4 < variants.size() && HARMLESS.contains(variants.get(form / 4))
            ? variants.get(form / 4)
            : Variant.PLAIN;
    steps.add(
        Step.of(
            Step.UNNAMED,
            last.target(),
            operation,
            items.subList(0, operation.isBulk() ? form % 4 : operation.rows()),
            variant,
            index,
            index + form % 4));
    return steps;
  }

  private static String describe(List<Step> move) {
    StringBuilder text =
        new StringBuilder(move.size() > 1 ? move.get(0).operation().name() + "." : "");
    Step step = move.get(move.size() - 1);
    text.append(step.operation().signature());
    step.rows()
        .forEach(item -> text.append(' ').append(item.key()).append('=').append(item.value()));
    return text
        + (step.operation().takesNumbers() ? " at " + step.number(0) : "")
        + (step.variant() == Variant.PLAIN ? "" : " " + step.variant());
  }
}
