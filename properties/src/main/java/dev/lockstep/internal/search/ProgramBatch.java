package dev.lockstep.internal.search;

import dev.lockstep.internal.generate.ProgramGenerator;
import dev.lockstep.internal.generate.ProgramPlan;
import dev.lockstep.internal.guard.Allowance;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.interpreter.ProgramRun;
import dev.lockstep.internal.interpreter.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a batch of programs on several threads, with the result that one thread would have. */
final class ProgramBatch {
  /**
   * What one program came to.
   *
   * @param stuck whether its thread had to be left behind
   */
  record Outcome(int steps, Set<Law> laws, List<Failure> failures, boolean stuck) {
    static final Outcome VOID = new Outcome(0, Set.of(), List.of(), false);

    boolean isCostly() {
      return failures.stream().anyMatch(Failure::costly);
    }
  }

  private final Profile profile;
  private final List<ProgramPlan> plans;
  private final Function<ProgramPlan, Set<Site>> avoided;
  private final AtomicReferenceArray<Outcome> outcomes;
  private final AtomicInteger next = new AtomicInteger();

  /** Programs after one that hangs are put off, until they can be steered round the hang. */
  private final AtomicInteger end;

  ProgramBatch(Profile profile, List<ProgramPlan> plans, Function<ProgramPlan, Set<Site>> avoided) {
    this.profile = profile;
    this.plans = plans;
    this.avoided = avoided;
    this.outcomes = new AtomicReferenceArray<>(plans.size());
    this.end = new AtomicInteger(plans.size());
  }

  /** The outcomes of the first plans, in order: of all, unless one was costly. */
  List<Outcome> run(int threads, Allowance allowance) {
    List<CompletableFuture<?>> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      others.add(CompletableFuture.runAsync(() -> supervise(allowance), ProgramBatch::startDaemon));
    }
    try {
      supervise(allowance);
    } catch (RuntimeException | Error e) {
      end.set(0);
      throw e;
    }
    others.forEach(CompletableFuture::join);
    return IntStream.range(0, end.get())
        .mapToObj(i -> Objects.requireNonNullElse(outcomes.get(i), Outcome.VOID))
        .toList();
  }

  private static void startDaemon(Runnable task) {
    Thread thread = new Thread(task, "lockstep-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  private void supervise(Allowance allowance) {
    Worker worker = new Worker();
    if (!Watchdog.run(allowance, worker)) {
      ProgramRun run = worker.run;
      Call call = run == null ? null : run.current();
      finish(
          worker.index,
          run == null || call == null
              ? new Outcome(0, Set.of(), List.of(), true)
              : new Outcome(
                  run.steps().size(), run.laws(), List.of(Failure.stuck(call, run.steps())), true));
    }
  }

  private void finish(int index, Outcome outcome) {
    if (outcomes.compareAndSet(index, null, outcome) && (outcome.stuck || outcome.isCostly())) {
      end.accumulateAndGet(index + 1, Math::min);
    }
  }

  private final class Worker implements Runnable {
    private volatile int index;
    private volatile @Nullable ProgramRun run;

    @Override
    public void run() {
      for (int taken = next.getAndIncrement(); taken < end.get(); taken = next.getAndIncrement()) {
        index = taken;
        Outcome outcome = play(plans.get(taken));
        run = null;
        finish(taken, outcome);
      }
    }

    private Outcome play(ProgramPlan plan) {
      try {
        ProgramRun started = new ProgramRun(profile, false);
        run = started;
        ProgramGenerator.write(started, plan, avoided.apply(plan));
        return new Outcome(started.steps().size(), started.laws(), Failure.of(started), false);
      } catch (RuntimeException | Error e) {
        // The factory failed, or the subject on another thread has taken the heap.
        if (run == null || Guard.isHang(e) || Guard.isFatal(e)) {
          return Outcome.VOID;
        }
        throw e;
      }
    }
  }
}
