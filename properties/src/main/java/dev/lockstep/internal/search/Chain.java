package dev.lockstep.internal.search;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.generate.Actions;
import dev.lockstep.internal.generate.ChainWriter;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Replayer;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Plays the moves of one action chain, and says which fail. A user's actions need a reference that
 * is exact. So after a move that leaves it open, as a bulk call that throws midway may, the chain
 * goes on with a new instance.
 */
public final class Chain {
  /** Each audit compares all the instances that the moves have made. */
  private static final int MOST_INSTANCES = 8;

  private final Profile profile;
  private final Predicate<Law> fails;
  private final JdkBlame jdkBlame;
  private ProgramRun run;
  private ChainWriter writer;

  private Chain(Profile profile, Predicate<Law> fails, JdkBlame jdkBlame) {
    this.profile = profile;
    this.fails = fails;
    this.jdkBlame = jdkBlame;
    this.run = newRun(profile);
    this.writer = new ChainWriter(run);
  }

  /** Starts chains that fail if one of those laws is broken, other than by the JDK's code. */
  public static Supplier<Chain> starter(Profile profile, Predicate<Law> fails) {
    JdkBlame jdkBlame = new JdkBlame(profile);
    return () -> new Chain(profile, fails, jdkBlame);
  }

  private static ProgramRun newRun(Profile profile) {
    ProgramRun run = new ProgramRun(profile);
    // A chain does not say when it ends, so its subject is closed once later chains have started.
    OpenInstances.track(run.subject());
    return run;
  }

  public Object subject() {
    return run.subject();
  }

  /** The reference's side of the subject. */
  public Handle whole() {
    return run.stores().get(0).whole();
  }

  public Optional<Failure> play(Actions.Move move) {
    return perform(() -> writer.play(move));
  }

  /** Compares the subject with its reference. */
  public Optional<Failure> audit() {
    return perform(() -> Audit.of(whole().store(), List.of()).forEach(run::performAndInspect));
  }

  private Optional<Failure> perform(Runnable steps) {
    List<Row> before = whole().rows();
    boolean ordered = whole().isOrdered();
    int start = run.steps().size();
    int known = run.violations().size();
    if (!Watchdog.run(Watchdog.PATIENT, steps)) {
      return Optional.of(Failure.of(requireNonNull(run.giveUp()), run));
    }
    for (Violation violation : run.violations().subList(known, run.violations().size())) {
      if (fails.test(violation.law())) {
        Failure failure = Failure.of(violation, run);
        if (failure.costly() || !isTheJdks(failure, before, start)) {
          return Optional.of(failure);
        }
      }
    }
    if (!suitsAUser() || ordered != whole().isOrdered() || run.stores().size() > MOST_INSTANCES) {
      run = newRun(profile);
      writer = new ChainWriter(run);
    }
    return Optional.empty();
  }

  /**
   * The program lacks what a user's actions did. So the latest move is also tried by itself, on an
   * instance that is filled with what the subject held before it. That may have another order, in
   * which the damage shows in another step, or only at the end.
   */
  private boolean isTheJdks(Failure failure, List<Row> before, int start) {
    List<Step> alone = new ArrayList<>();
    before.forEach(row -> alone.add(Step.of(Step.ROOT, Catalog.insertion(profile.family()), row)));
    alone.addAll(failure.steps().subList(start, failure.steps().size()));
    alone.addAll(Audit.overview(whole()));
    Optional<Failure> again =
        new Replays(profile)
            .ask(Watchdog.PATIENT, () -> Replayer.of(profile).failures(alone).stream().findFirst());
    return Stream.concat(Stream.of(failure), again.stream())
        .anyMatch(each -> jdkBlame.inheritedFrom(each) != null);
  }

  /** A user's action may not expect a null that the subject was only seen to take. */
  private boolean suitsAUser() {
    return !run.isOver()
        && whole().store().bounds() == null
        && whole().rows().stream()
            .allMatch(
                row ->
                    (row.key() != null || profile.traits().promises(Trait.NULL_KEYS))
                        && (row.value() != null
                            || !profile.family().hasValues()
                            || profile.traits().promises(Trait.NULL_VALUES)));
  }
}
