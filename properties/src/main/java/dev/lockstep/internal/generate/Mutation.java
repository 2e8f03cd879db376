package dev.lockstep.internal.generate;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A program that is made from one that reached new code.
 *
 * @param parent the program to edit, which ends with the step that reached the new code
 * @param origin the plan that gave the parent its keys
 */
public record Mutation(List<Step> parent, ProgramPlan origin, CodeConstants constants, long seed)
    implements Recipe {
  private static final List<Integer> AUDIT_GAPS = List.of(4, 40, 1 << 20);

  /** The most steps that are added by moving the size. */
  private static final int MOST_RESIZING = 600;

  private static final int CHEAP_RESIZING = 60;

  @Override
  public void write(ProgramRun run, Set<Site> avoided) {
    SplittableRandom random = new SplittableRandom(seed);
    ProgramPlan plan =
        new ProgramPlan(
            origin.shape(),
            origin.size(),
            random.nextBoolean() ? 8 : 2,
            AUDIT_GAPS.get(random.nextInt(AUDIT_GAPS.size())),
            origin.nulls() || random.nextInt(8) == 0,
            seed,
            random.nextInt(4) == 0 ? constants : CodeConstants.NONE);
    KeyPool.Choice keys =
        KeyPool.Choice.of(run.profile(), origin.size(), new SplittableRandom(origin.seed()));
    StepWriter writer = new StepWriter(run, plan, keys, avoided, random);
    List<Row> inserted = new ArrayList<>();
    parent.stream().filter(Mutation::inserts).forEach(step -> inserted.addAll(step.rows()));
    writer.steps.adopt(inserted);
    writer.steps.startKeysAt(inserted.size());
    List<Step> edited = new ProgramEditor(parent, writer.steps, plan.constants(), random).edited();
    run.endAfter(2 * edited.size() + MOST_RESIZING);
    replay(edited, writer, random);
    writer.steps.adopt(writer.main().rows());
    if (random.nextBoolean()) {
      repeatLastCall(writer, random);
    }
    carryOn(writer, random);
  }

  private static boolean inserts(Step step) {
    Operation operation = step.operation();
    return (operation.effect() == Effect.INSERT || operation.is(Operation.Mark.OPENS))
        && operation.names(Row.KEY);
  }

  /** Random steps may come in at one place, most often just before the last step. */
  private static void replay(List<Step> steps, StepWriter writer, SplittableRandom random) {
    int pause = random.nextBoolean() ? ProgramEditor.nearTheEnd(steps.size(), random) : -1;
    Map<Integer, Integer> ids = new HashMap<>(Map.of(Step.ROOT, Step.ROOT));
    for (int i = 0; i < steps.size() && !writer.run.isOver(); i++) {
      if (i == pause) {
        writer.picker.allowLinear(1);
        writer.wander(1 + random.nextInt(3));
      }
      Step step = steps.get(i);
      Handle receiver = writer.run.handle(ids.getOrDefault(step.target(), Step.UNNAMED));
      if (receiver != null
          && receiver.store().size() + (step.operation().isBulk() ? step.rows().size() : 1)
              < Profile.PROBED_SIZE / 2) {
        Step copy = writer.steps.copied(step, receiver);
        if (StepGenerator.takesSibling(step.operation())) {
          copy = copy.withResults(id -> ids.getOrDefault(id, Step.UNNAMED));
        }
        ids.put(step.id(), copy.id());
        if (step.operation().is(Operation.Mark.OPENS)) {
          writer.open(copy);
        } else {
          writer.follow(copy, receiver);
        }
      }
    }
  }

  /** The call that reached new code is the likeliest to reach more, with other arguments. */
  private static void repeatLastCall(StepWriter writer, SplittableRandom random) {
    StepResult last = writer.run.latest();
    if (last == null
        || last.call().operation().is(Operation.Mark.OPENS)
        || last.call().operation().is(Operation.Mark.CLOSING)) {
      return;
    }
    Handle receiver = last.call().handle();
    for (int left = random.nextInt(1, 4); left > 0 && !writer.run.isOver(); left--) {
      writer.follow(writer.steps.any(receiver, last.call().operation()), receiver);
    }
  }

  private void carryOn(StepWriter writer, SplittableRandom random) {
    int size = writer.main().size();
    int ending = writer.run.profile().isFrozen() ? -1 : random.nextInt(8);
    if (ending == 0) {
      writer.walk(writer.main());
    } else if (ending == 1 || ending == 2) {
      int near = ending == 1 ? random.nextInt(size + 1) : size + random.nextInt(1, 2 + size / 2);
      CodeConstants aims = random.nextBoolean() ? constants : CodeConstants.NONE;
      new ProgramGenerator(writer)
          .resizeTo(aims.size(CHEAP_RESIZING, MOST_RESIZING, random).orElse(near));
    }
    writer.picker.allowLinear(2);
    writer.wander(random.nextInt(1, 12));
    writer.audit();
  }
}
