package dev.lockstep.internal.shrink;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Puts plain insertions in place of the start of a program, where only its contents matter. */
final class PrefixRewrite {
  private static final int MOST_STEPS = 60;
  private static final Operation LIST_ITERATOR_AT = Catalog.get("list.listIterator(position)+");

  private PrefixRewrite() {}

  /** Tries the longest start first. */
  static void shorten(Reducer reducer, Replayer replayer) {
    for (int cut = reducer.best().steps().size() - 1; cut > 1 && cut < MOST_STEPS; cut--) {
      if (shortenAt(cut, reducer, replayer)) {
        reducer.reduce();
        return;
      }
    }
  }

  static boolean shortenAt(int cut, Reducer reducer, Replayer replayer) {
    List<Step> steps = reducer.best().steps();
    List<Step> start = rebuilt(steps, cut, replayer);
    return start.size() < cut
        && reducer.attempt(Stream.concat(start.stream(), steps.stream().skip(cut)).toList());
  }

  private static List<Step> rebuilt(List<Step> steps, int cut, Replayer replayer) {
    ProgramRun run = replayer.run(steps.subList(0, cut));
    Operation insertion = Catalog.insertion(run.profile().family());
    List<Step> start = new ArrayList<>();

    Set<Handle> needed = new LinkedHashSet<>();
    steps.stream()
        .skip(cut)
        .forEach(
            step ->
                Stream.iterate(run.handle(step.target()), Objects::nonNull, Handle::parent)
                    .forEach(needed::add));
    for (Step step : steps.subList(0, cut)) {
      Handle made = needed.contains(run.handle(step.id())) ? run.handle(step.id()) : null;
      if (made != null && made.reference() instanceof ListIterator<?> iterator) {
        start.add(step.withOperation(LIST_ITERATOR_AT).withNumbers(iterator.nextIndex(), 0));
      } else if (made != null) {
        start.add(step);
      }
    }
    Handle whole =
        needed.stream()
            .findFirst()
            .map(handle -> handle.store().whole())
            .orElse(run.stores().get(0).whole());
    start.addAll(0, whole.rows().stream().map(row -> Step.of(Step.ROOT, insertion, row)).toList());
    return start;
  }
}
