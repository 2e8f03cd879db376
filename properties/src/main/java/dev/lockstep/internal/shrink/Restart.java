package dev.lockstep.internal.shrink;

import dev.lockstep.internal.interpreter.Catalog;
import dev.lockstep.internal.interpreter.Run;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.stream.Stream;

/** Puts plain insertions in place of the start of a program, where only its contents matter. */
final class Restart {
  private static final int MOST_STEPS = 60;
  private static final Operation LIST_ITERATOR_AT = Catalog.get("list.listIterator(position)+");

  private Restart() {}

  /** Tries the longest start first. */
  static void shorten(Reducer reducer, Replayer replayer) {
    for (int cut = reducer.best().steps().size() - 1; cut > 1 && cut < MOST_STEPS; cut--) {
      List<Step> steps = reducer.best().steps();
      List<Step> start = rebuilt(steps, cut, replayer);
      if (start.size() < cut
          && reducer.attempt(Stream.concat(start.stream(), steps.stream().skip(cut)).toList())) {
        reducer.reduce();
        return;
      }
    }
  }

  private static List<Step> rebuilt(List<Step> steps, int cut, Replayer replayer) {
    Run run = replayer.run(steps.subList(0, cut));
    Operation insertion = Catalog.insertion(run.profile().kind());
    List<Step> start = new ArrayList<>();
    run.stores()
        .get(0)
        .whole()
        .items()
        .forEach(item -> start.add(Step.of(Step.ROOT, insertion, item)));
    for (Step step : steps.subList(0, cut)) {
      Handle made = run.handle(step.id());
      if (made != null && made.twin() instanceof ListIterator<?> iterator) {
        start.add(step.withOperation(LIST_ITERATOR_AT).withNumbers(iterator.nextIndex(), 0));
      } else if (made != null) {
        start.add(step);
      }
    }
    return start;
  }
}
