package dev.lockstep.internal.shrink;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Operation.Result;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Finds the shortest and plainest program that shows a fault, and names the fault by it. */
public final class Shrinker {
  private static final int MOST_REWRITES = 60;

  private final Replayer replayer;
  private final Blame blame;
  private final Set<String> seenIn = new TreeSet<>();
  private final Set<String> otherIds = new TreeSet<>();
  private volatile Failure best;

  /** Prepares to shrink a fault with replays of so many steps in all. */
  public Shrinker(Profile profile, Failure failure, long mostSteps) {
    this.replayer = Replayer.of(profile, failure.culprit().law(), mostSteps);
    this.blame = new Blame(replayer);
    this.best = failure;
  }

  /** The best so far. Another thread may ask, if this one is stuck in the subject. */
  public Failure best() {
    return best;
  }

  /** The work that it has done, in steps. */
  public long spent() {
    return replayer.spent();
  }

  /** The operations through which the fault showed before it was traced to a plainer one. */
  public Set<String> seenIn() {
    return seenIn;
  }

  /**
   * The ids that the fault has if it is not traced to its view or to a throw, or a queue's call is
   * not replaced.
   */
  public Set<String> otherIds() {
    return otherIds;
  }

  public void shrink() {
    reduce(
        reducer -> {
          // Few replays of a hang can be afforded, and this one may do the work of dozens.
          if (reducer.best().costly()) {
            PrefixRewrite.shortenAt(reducer.best().steps().size() - 1, reducer, replayer);
          }
          reducer.reduce();
        });
    for (int round = 0; round < MOST_REWRITES && !replayer.isSpent() && trace(); round++) {
      reduce(Reducer::reduce);
    }
    reduce(
        reducer -> {
          if (!SeriesReducer.appliesTo(reducer.best().steps())) {
            PrefixRewrite.shorten(reducer, replayer);

            Renamer.rename(reducer, replayer.profile());
          }
          reducer.reduce();
          postponeViews(reducer);
        });
    // A step that is left over only for want of time is not to blame.
    Failure named = replayer.isSpent() ? best : new CulpritRules(replayer).of(best);
    if (named.isAftermathOfAThrow()) {
      otherIds.add(best.id());
      seenIn.add(best.culprit().operation());
    }
    best = named;
  }

  /** Tries to lay the fault on something plainer. Most ways would write a series out. */
  private boolean trace() {
    return SeriesReducer.appliesTo(best.steps())
        ? rewrite()
        : dropInstance() || traceToView() || rewrite() || traceToIterator();
  }

  private void reduce(Consumer<Reducer> work) {
    for (int pass = 0; pass < 2; pass++) {
      Reducer reducer = new Reducer(replayer, best);
      work.accept(reducer);
      best = blame.of(reducer.best());
      // Blame ends the program with a full comparison, most of which is not needed.
      if (best.steps().equals(reducer.best().steps())) {
        return;
      }
      Failure blamed = best;
      Reducer trimmer = new Reducer(replayer, blamed);
      trimmer.reduce();
      List<Step> trimmed = trimmer.best().steps();
      int culprit = trimmed.lastIndexOf(blamed.steps().get(blamed.culprit().index()));
      if (culprit >= 0
          && trimmed
              .subList(0, culprit)
              .equals(blamed.steps().subList(0, blamed.culprit().index()))) {
        Culprit known = blamed.culprit();
        best =
            trimmer
                .best()
                .blaming(new Culprit(culprit, known.law(), known.operation(), known.site()));
        return;
      }
      best = blamed;
      work = Reducer::reduce;
    }
  }

  /** Tries the subject itself in place of a copy, or of an instance from another constructor. */
  private boolean dropInstance() {
    List<Step> steps = best.steps();
    Operation insertion = Catalog.insertion(replayer.profile().family());
    for (int i = 0; i < steps.size() - 1; i++) {
      Step maker = steps.get(i);
      if (maker.operation().law() == Law.COPY && !Reducer.combinesInstances(steps)) {
        List<Step> filling =
            maker.rows().stream().map(row -> Step.of(maker.target(), insertion, row)).toList();
        List<Step> candidate =
            Reducer.spliced(steps, i, filling).stream()
                .map(step -> step.target() == maker.id() ? step.withTarget(maker.target()) : step)
                .toList();
        if (adopt(candidate, i == best.culprit().index() && maker.operation().is(Mark.OPENS))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean traceToView() {
    String id = best.id();
    List<Failure> shown = ViewTrace.of(replayer, best);
    boolean traced = !shown.isEmpty() && take(blame.of(shown.get(0)));
    if (traced) {
      otherIds.add(id);
      shown.stream().skip(1).map(Failure::operation).forEach(seenIn::add);
    }
    return traced;
  }

  /**
   * The iterator takes the blame for a bulk change only if it goes wrong in the same way, or on the
   * way.
   */
  private boolean traceToIterator() {
    List<Step> walk = IteratorRewrite.of(replayer, best.steps(), best.culprit().index());
    List<Step> candidate = Reducer.spliced(best.steps(), best.culprit().index(), walk);
    Failure known = best;
    return !walk.isEmpty()
        && replayer.failures(candidate).stream()
            .anyMatch(
                failure ->
                    failure.isLike(known)
                        || IteratorRewrite.losesItsWay(failure)
                        || (!known.thrown().isEmpty() && failure.thrown().equals(known.thrown())))
        && adopt(candidate, true);
  }

  private boolean rewrite() {
    List<Step> steps = best.steps();
    for (int i = steps.size() - 1; i >= 0 && !replayer.isSpent(); i--) {
      boolean stays =
          (i > best.culprit().index() && steps.get(i).target() == Step.ROOT)
              || keepsItsView(steps.get(i));
      for (List<Step> replacement :
          stays ? List.<List<Step>>of() : Rewrites.of(replayer, steps, i)) {
        if (adopt(
            Reducer.spliced(steps, i, replacement),
            i == best.culprit().index() || steps.get(i).id() != Step.UNNAMED)) {
          if (steps.get(i).operation().is(Mark.BASIC)
              && steps.get(i).operation().facet() == Facet.QUEUE) {
            otherIds.add(best.culprit().law().id() + "/" + steps.get(i).operation().name());
          }
          return true;
        }
      }
    }
    return false;
  }

  /** Whether two views crash for one reason is better told by where they throw from. */
  private boolean keepsItsView(Step step) {
    return step.operation() == IteratorRewrite.ENTRY_SET && best.isCrash();
  }

  /**
   * Takes the candidate if it shows the fault.
   *
   * @param loosely whether it may fail in another way, as it must when the failing call is changed
   */
  private boolean adopt(List<Step> candidate, boolean loosely) {
    List<Failure> failures = replayer.failures(candidate);
    Optional<Failure> found =
        failures.stream()
            .filter(failure -> loosely || failure.isLike(best))
            .map(blame::of)
            .filter(this::weighsAlike)
            .findFirst();
    if (found.isEmpty() && loosely && failures.isEmpty()) {
      found =
          Optional.ofNullable(blame.audit(candidate, List.of(), best.ofOrderAlone()))
              .map(failure -> blame.of(failure))
              .filter(this::weighsAlike);
    }
    return found.isPresent() && take(found.get());
  }

  private boolean take(Failure plainer) {
    if (plainer.steps().equals(best.steps())) {
      return false;
    }
    seenIn.add(best.culprit().operation());
    best = plainer;
    return true;
  }

  /** One broken contract may explain another. A trait or a convention explains only itself. */
  private boolean weighsAlike(Failure other) {
    boolean contracts =
        other.culprit().law().isContract()
            && (best.culprit().law().isContract() || best.culprit().law() == Law.SELF_ARGUMENT);
    Trait trait = best.culprit().law().trait();
    boolean oneOrder = trait != null && trait.isOrder() && other.culprit().law().trait() == trait;
    return (contracts || oneOrder || other.culprit().law() == best.culprit().law())
        && (other.costly() == best.costly());
  }

  /** A view that is got just before its use needs no variable. */
  private static void postponeViews(Reducer reducer) {
    for (int i = reducer.best().steps().size() - 2; i >= 0; i--) {
      List<Step> steps = reducer.best().steps();
      if (i < steps.size() - 1
          && steps.get(i).operation().result() == Result.HANDLE
          && steps.get(i).operation().law() != Law.COPY) {
        reducer.attempt(CulpritRules.postponed(steps, i));
      }
    }
  }
}
