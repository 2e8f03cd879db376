package dev.lockstep;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.generate.Actions;
import dev.lockstep.internal.generate.ChainWriter;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The state of an action chain: a subject beside its java.util reference. An action of your own
 * changes both alike, and compares what they answer.
 *
 * @param <T> the type of the subject
 */
public final class Pair<T> {
  private static final int MOST_SHOWN = 8;

  private final ProgramRun run;
  private final ChainWriter writer;
  private final Claims claims;
  private final boolean strict;

  Pair(Profile profile, Claims claims, boolean strict) {
    this.claims = claims;
    this.run = new ProgramRun(profile);
    this.writer = new ChainWriter(run);
    this.strict = strict;
    // A chain does not say when it ends, so its subject is closed once later chains have started.
    OpenInstances.track(run.subject());
  }

  /** The collection under test. */
  public T subject() {
    return Unchecked.cast(run.subject());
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
    perform(() -> Audit.of(whole().store(), List.of()).forEach(run::performAndInspect));
  }

  void play(Actions.Move move) {
    perform(() -> writer.play(move));
  }

  private void perform(Runnable steps) {
    int known = run.violations().size();
    if (!Watchdog.run(Watchdog.PATIENT, steps)) {
      throw new AssertionError(
          Law.TERMINATES.rule()
              + " This one did not: "
              + requireNonNull(run.giveUp()).call().name());
    }
    for (Violation violation : run.violations().subList(known, run.violations().size())) {
      // Once the two are out of step, nothing further could be checked, and that must not pass.
      boolean fails =
          claims.holdsTo(violation.law().id())
              && violation.law().level(run.profile().traits()).fails(strict);
      if (fails || run.isOver()) {
        throw new AssertionError(
            violation.law().id()
                + "/"
                + violation.call().name()
                + ": expected "
                + violation.objection().expected().text()
                + ", was "
                + violation.transcript().actual()
                + ". "
                + violation.law().rule()
                + " The latest steps: "
                + latestSteps(violation));
      }
    }
  }

  private String latestSteps(Violation violation) {
    return run
        .steps()
        .subList(Math.max(0, violation.position() + 1 - MOST_SHOWN), violation.position() + 1)
        .stream()
        .map(
            step ->
                step.operation().signature()
                    + step.rows().stream()
                        .limit(MOST_SHOWN)
                        .map(
                            item ->
                                " "
                                    + Literals.text(item.key())
                                    + (run.profile().family().hasValues()
                                        ? "=" + Literals.text(item.value())
                                        : ""))
                        .collect(Collectors.joining())
                    + (step.operation().takesNumbers() ? " at " + step.number(0) : ""))
        .collect(Collectors.joining("; "));
  }

  private Object reference(Class<?> type) {
    if (!type.isInstance(whole().reference())) {
      throw new IllegalStateException("The subject is not a " + type.getSimpleName() + ".");
    }
    return whole().reference();
  }

  /** Whether the oracle still follows the subject. */
  boolean isFollowing() {
    return !run.isOver() && run.stores().get(0).bounds() == null;
  }

  private Handle whole() {
    return run.stores().get(0).whole();
  }

  /** The contents that the subject should have. */
  @Override
  public String toString() {
    return Literals.text(whole().elements());
  }
}
