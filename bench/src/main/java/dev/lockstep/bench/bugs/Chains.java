package dev.lockstep.bench.bugs;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.check.FindingWriter;
import dev.lockstep.internal.generate.Actions;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.search.Bug;
import dev.lockstep.internal.search.Chain;
import dev.lockstep.internal.shrink.Blame;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Replayer;
import dev.lockstep.internal.shrink.Shrinker;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Finding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;
import net.jqwik.api.state.ActionChain;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * Prints, as Markdown, which try of a strict property over {@code Lockstep.actions()} meets each
 * tuned bug. A release may have other bugs too, so the tries go on after one has failed. Each
 * failure is shrunk and written as a check would do it, so that its reproducer can tell which bug
 * it is.
 */
@Command(name = "Chains", mixinStandardHelpOptions = true)
public final class Chains implements Callable<Integer> {
  /** jqwik's default, from which the length of a chain follows too. */
  private static final int TRIES = 1000;

  private static final int MOST_HANGS = 3;

  @Mixin private final TunedBugs tuned = new TunedBugs();

  private Chains() {}

  public static void main(String[] args) {

    System.exit(new CommandLine(new Chains()).execute(args));
  }

  @Override
  public Integer call() {
    return tuned.tabulate("Tries", this::hits);
  }

  private List<Optional<BugHunt.Hit>> hits(KnownBug bug) {
    return GuardedLoader.using(
        bug.request(bug.buggy()),
        (subject, claims) -> {
          Profile profile = Profiler.profile(subject, claims);
          return tuned.seeds().stream().map(seed -> hit(bug, profile, seed)).toList();
        });
  }

  private static Optional<BugHunt.Hit> hit(KnownBug bug, Profile profile, long seed) {
    JqwikSession.start();
    try {
      return firstHit(bug, profile, new Random(seed));
    } finally {
      JqwikSession.finish();
    }
  }

  private static Optional<BugHunt.Hit> firstHit(KnownBug bug, Profile profile, Random random) {
    List<Failure> failed = new ArrayList<>();
    RandomGenerator<ActionChain<Chain>> chains =
        Actions.chain(
                Chain.starter(profile, law -> true),
                (chain, move) -> {
                  if (failed.isEmpty()) {
                    chain.play(move).ifPresent(failed::add);
                  }
                })
            .generator(TRIES);
    Map<String, Integer> looks = new HashMap<>();
    for (int tried = 1, hangs = 0; tried <= TRIES && hangs < MOST_HANGS; tried++) {
      failed.clear();
      chains.next(random).value().run();
      hangs += failed.stream().anyMatch(Failure::costly) ? 1 : 0;
      // As in a check, an id that keeps coming is looked at ever more seldom.
      Optional<Finding> finding =
          failed.stream()
              .findFirst()
              .filter(failure -> Integer.bitCount(looks.merge(failure.id(), 1, Integer::sum)) == 1)
              .flatMap(failure -> written(profile, failure))
              .filter(each -> Reproducers.show(bug, each));
      if (finding.isPresent()) {
        return Optional.of(new BugHunt.Hit(finding.get().id(), tried));
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> written(Profile profile, Failure failure) {
    AtomicReference<Failure> best = new AtomicReference<>(failure);
    Watchdog.run(
        Duration.ofMillis(failure.isTimeOut() ? 60 : 1000),
        () -> {
          Shrinker shrinker =
              new Shrinker(
                  profile, new Blame(Replayer.of(profile)).of(failure), Replayer.MOST_STEPS);
          shrinker.shrink();
          best.set(shrinker.best());
        });
    return new FindingWriter(profile).of(Bug.of(requireNonNull(best.get())));
  }
}
