package dev.lockstep.internal.generate;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.element.Series.Direction;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Writes the steps of a {@link LongProgram}. */
final class LoopWriter {
  /** The subject is read between loops, and no loop is longer than this. */
  private static final int MOST_TURNS = 8192;

  /** Above 65,536, and with keys to spare for other steps. */
  private static final int USUAL_TOP = 66_000;

  /** A drain is at its dearest when it starts, so a short loop shows whether it can be afforded. */
  private static final int TRIAL_TURNS = 512;

  private static final int BULK = 3000;

  /** Enough for three levels of a tree with 32 children in a node. */
  private static final int LEAST_THINNED = 1100;

  private static final int STEPS_AT_THE_TOP = 80;
  private static final int LINEAR_AT_THE_TOP = 6;
  private static final int STOPS_AT_CONSTANTS = 8;

  private static final Operation PUT_ALL = Catalog.get("map.putAll(mappings)");
  private static final Operation ADD_ALL = Catalog.get("collection.addAll(elements)");
  private static final Operation CONTAINS_ALL = Catalog.get("collection.containsAll(elements)");
  private static final Operation REMOVE_ALL = Catalog.get("collection.removeAll(elements)");

  private static final Operation RETAIN_ALL = Catalog.get("collection.retainAll(elements)");

  private final LongProgram program;
  private final Profile profile;
  private final StepWriter writer;
  private final SplittableRandom random;
  private final Series all;

  private LoopWriter(LongProgram program, StepWriter writer, Series all) {
    this.program = program;
    this.profile = writer.run.profile();
    this.writer = writer;
    this.all = all;
    this.random = writer.random;
  }

  static void write(LongProgram program, ProgramRun run, Set<Site> avoided) {
    Profile profile = run.profile();
    // The rising fill repeats that of the probe for a bound, and so shows what went wrong there.
    boolean asProbed = program.direction() == Direction.RISING || profile.comparesByIdentity();
    ElementType keys =
        !asProbed && profile.keys().contains(ElementType.INTEGER)
            ? ElementType.INTEGER
            : profile.keys().get(0);
    ElementType values =
        profile.comparesByIdentity() && profile.values().contains(ElementType.STRING)
            ? ElementType.STRING
            : profile.values().get(0);
    boolean map = profile.family().hasValues();
    // A loop makes its numbers anew, where a subject that compares by identity needs the same ones.
    boolean unfit =
        (profile.comparesByIdentity()
                && !(keys.equals(ElementType.STRING) && (!map || values.equals(keys))))
            || (profile.has(Trait.UNIQUE_VALUES) && !Series.isSpanned(values));
    if (unfit) {
      return;
    }
    SplittableRandom random = new SplittableRandom(program.seed());
    ProgramPlan plan = ProgramPlan.open(16, true, program.seed());
    StepWriter writer =
        new StepWriter(run, plan, KeyPool.Choice.plain(keys, values), avoided, random);
    int count = program.aim() == LongProgram.Aim.THINNING ? BULK : Series.SPAN;
    Series all = new Series(keys, map ? values : null, program.direction(), 0, count);
    LoopWriter loops = new LoopWriter(program, writer, all);
    switch (program.aim()) {
      case LARGEST_SIZE -> loops.growAndShrink();
      case CHURN -> loops.churn();
      case THINNING -> loops.thin();
    }
  }

  private void churn() {
    int size = Math.min(1 << random.nextInt(7), profile.sizeLimit() - 1);
    loop(Effect.INSERT, 0, size);
    writer.steps.adopt(all.part(0, size));
    for (int from = size; from < all.size(); from += MOST_TURNS) {
      loop(Effect.REPLACE, from, Math.min(MOST_TURNS, all.size() - from));
      writer.overview();
    }
    writer.wander(STEPS_AT_THE_TOP);
    writer.audit();
  }

  /** A tree loses several levels at once, and a table most of its slots. */
  private void thin() {
    int size = Math.min(profile.sizeLimit(), random.nextInt(LEAST_THINNED, BULK));
    // What is left decides which levels go. So the programs take the spans between powers of two in
    // turn, each with both calls.
    int span = 1 << (program.ordinal() / 2);
    int kept = Math.min(size, span + 1 + random.nextInt(span));
    int start = random.nextBoolean() ? 0 : size - kept;
    loop(Effect.INSERT, 0, size);
    Handle main = writer.main();
    Handle keys = writer.keysOf(main);
    if (keys != null && program.ordinal() % 2 == 0) {
      bulk(keys, RETAIN_ALL, all.part(start, kept), Variant.OTHER_CONTAINER);
    } else if (keys != null) {
      bulk(keys, REMOVE_ALL, all.part(start == 0 ? kept : 0, size - kept), Variant.OTHER_CONTAINER);
    }
    writer.steps.adopt(all.part(start, kept));
    writer.steps.startKeysAt(size);
    writer.audit();
    writer.wander(STEPS_AT_THE_TOP / 4);
    writer.overview();
  }

  private void growAndShrink() {
    int top =
        Math.min(
            profile.sizeLimit(), program.direction() == Direction.RISING ? all.size() : USUAL_TOP);
    if (profile.subject().takesContents()) {
      writer.open(
          writer.steps.step(
              writer.main(), ProgramGenerator.FROM_CONTENTS, all.part(0, top), Variant.PLAIN));
    } else {
      fill(top);
    }
    if (writer.run.isOver()) {
      return;
    }
    writer.overview();
    if (program.direction() == Direction.SCATTERED && !profile.isFrozen()) {
      callInBulk(top);
    }
    writer.steps.adopt(all.part(0, top));
    writer.steps.startKeysAt(top);

    writer.picker.allowLinear(LINEAR_AT_THE_TOP);
    writer.wander(STEPS_AT_THE_TOP);
    if (!profile.isFrozen()) {
      refill(top);
      drain(top);
    }
    writer.audit();
  }

  /** Stops to read at each size where a counter or a table may come to its end. */
  private void fill(int top) {
    TreeSet<Integer> stops = new TreeSet<>(Set.of(top));
    for (int size = MOST_TURNS; size < top; size += MOST_TURNS) {
      stops.addAll(Integer.bitCount(size) == 1 ? List.of(size - 1, size, size + 1) : List.of(size));
    }
    for (int i = 0;
        i < STOPS_AT_CONSTANTS * STOPS_AT_CONSTANTS && stops.size() < 4 * STOPS_AT_CONSTANTS;
        i++) {
      program.constants().size(top, top, random).stream()
          .filter(size -> size > ProgramPlan.MOST_SIZE)
          .forEach(stops::add);
    }
    int from = 0;
    for (int stop : stops.headSet(top, true)) {
      loop(Effect.INSERT, from, stop - from);
      from = stop;
      read(all.get(stop - 1));
    }
  }

  /** A call at the top, such as retainAll, may have left nothing to drain. */
  private void refill(int top) {
    int size = writer.main().size();
    if (size <= top / 2) {
      fill(top - size);
    }
  }

  private void read(Row newest) {
    Handle main = writer.main();
    for (Operation operation : Catalog.of(main.facets())) {
      if (operation.effect() == Effect.READ
          && operation.result() == Operation.Result.VALUE
          && !operation.is(Operation.Mark.RARE)
          && !OperationPicker.isLinear(operation, main)) {
        writer.emit(
            writer.steps.step(
                main, operation, Collections.nCopies(operation.rows(), newest), Variant.PLAIN),
            main);
      }
    }
  }

  private void callInBulk(int top) {
    Handle main = writer.main();
    bulk(
        main,
        main.has(PUT_ALL.facet()) ? PUT_ALL : ADD_ALL,
        all.part(top, Math.min(BULK, all.size() - top)),
        Variant.PLAIN);
    Handle keys = writer.keysOf(main);
    if (keys != null && profile.family().isKeyed()) {
      bulk(keys, CONTAINS_ALL, all.part(0, top), Variant.PLAIN);
      bulk(keys, REMOVE_ALL, all.part(random.nextInt(top - BULK), BULK), Variant.OTHER_CONTAINER);
    }
  }

  private void bulk(Handle receiver, Operation operation, Series rows, Variant variant) {
    writer.emit(writer.steps.step(receiver, operation, rows, variant), receiver);
  }

  /** Takes some out, churns at what is left, and then takes out nearly all. */
  private void drain(int top) {
    loop(Effect.REMOVE, 0, TRIAL_TURNS);
    loop(Effect.REMOVE, TRIAL_TURNS, MOST_TURNS - TRIAL_TURNS);
    // A list may move all its elements to remove the first.
    if (profile.family().isKeyed()
        ? program.direction() == Direction.FALLING
        : profile.family().hasHead()) {
      loop(Effect.REPLACE, 0, MOST_TURNS / 4);
    }
    int end = top - random.nextInt(40);
    for (int from = MOST_TURNS; from < end; from += MOST_TURNS) {
      int most =
          profile.family().isKeyed() ? end - from : Math.min(end - from, writer.main().size());
      loop(Effect.REMOVE, from, Math.min(MOST_TURNS, most));
    }
    writer.wander(STEPS_AT_THE_TOP / 4);
  }

  private void loop(Effect effect, int from, int turns) {
    Handle main = writer.main();
    Catalog.loop(profile.family(), effect)
        .ifPresent(
            loop -> writer.emit(Step.of(main.id(), loop).withRows(all.part(from, turns)), main));
  }
}
