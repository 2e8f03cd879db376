package dev.lockstep.internal.search;

import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.generate.Recipe;
import dev.lockstep.internal.guard.Allowance;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.guide.Feedback;
import dev.lockstep.internal.guide.Guidance;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a batch of programs on several threads, with the result that one thread would have. */
final class ProgramBatch {
  /**
   * What one program came to.
   *
   * @param called the operations that it was among the first to call
   * @param ownRefusal a call that the subject declined by a rule of its own, if there was one
   * @param brokeOff what the factory or the subject threw outside any step, if anything
   * @param stuck whether its thread had to be left behind
   */
  record ProgramResult(
      int steps,
      int largestSize,
      Set<Law> laws,
      Set<Operation> called,
      List<Failure> failures,
      @Nullable Failure ownRefusal,
      @Nullable String brokeOff,
      boolean stuck,
      Feedback feedback) {
    static ProgramResult unstarted(String cause, boolean stuck) {
      return new ProgramResult(
          0, 0, Set.of(), Set.of(), List.of(), null, cause, stuck, Feedback.NONE);
    }

    /** Of a program's runs, the first counts, and a failure of any is kept. */
    static ProgramResult of(
        List<ProgramRun> runs,
        Set<Operation> called,
        @Nullable String brokeOff,
        Feedback feedback) {
      ProgramRun run = runs.get(0);
      Violation refusal = run.ownRefusal();
      List<Failure> failures = new ArrayList<>();
      runs.forEach(each -> failures.addAll(Failure.of(each)));
      return new ProgramResult(
          run.work(),
          run.largestSize(),
          run.laws(),
          called,
          failures,
          refusal == null ? null : Failure.of(refusal, run),
          brokeOff,
          false,
          feedback);
    }

    boolean isCostly() {
      return !failures.isEmpty() && failures.stream().anyMatch(Failure::costly);
    }
  }

  private final Profile profile;
  private final Guidance guidance;
  private final MethodSchedule methods;
  private final List<? extends Recipe> recipes;
  private final Function<Recipe, Set<Site>> avoided;
  private final AtomicReferenceArray<ProgramResult> results;
  private final AtomicInteger next = new AtomicInteger();

  /** Programs after one that hangs are put off, until they can be steered round the hang. */
  private final AtomicInteger end;

  ProgramBatch(
      Profile profile,
      Guidance guidance,
      MethodSchedule methods,
      List<? extends Recipe> recipes,
      Function<Recipe, Set<Site>> avoided) {
    this.profile = profile;
    this.recipes = recipes;
    this.guidance = guidance;
    this.methods = methods;
    this.avoided = avoided;
    this.results = new AtomicReferenceArray<>(recipes.size());
    this.end = new AtomicInteger(recipes.size());
  }

  /**
   * The results of the first programs, in order: of all, unless one was costly or the time ran out.
   */
  List<ProgramResult> run(int threads, Allowance allowance) {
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
    return IntStream.range(0, end.get()).mapToObj(results::get).filter(Objects::nonNull).toList();
  }

  private static void startDaemon(Runnable task) {
    Thread thread = new Thread(task, "lockstep-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  private void supervise(Allowance allowance) {
    Worker worker = new Worker();
    if (!Deadline.within(null, () -> Watchdog.run(allowance, worker)).orElse(true)) {
      ProgramRun run = worker.run;
      Violation stuck = run == null ? null : run.giveUp();
      finish(
          worker.index,
          run == null || stuck == null
              ? ProgramResult.unstarted("a call that never ends", true)
              : new ProgramResult(
                  run.steps().size(),
                  run.largestSize(),
                  Set.of(),
                  Set.of(),
                  List.of(Failure.of(stuck, run)),
                  null,
                  null,
                  true,
                  Feedback.NONE));
    }
  }

  private void finish(int index, ProgramResult result) {
    if (results.compareAndSet(index, null, result) && (result.stuck || result.isCostly())) {
      end.accumulateAndGet(index + 1, Math::min);
    }
  }

  private final class Worker implements Runnable {
    private volatile int index;
    private volatile @Nullable ProgramRun run;

    private final BranchTrace trace = new BranchTrace();
    private final List<ProgramRun> runs = new ArrayList<>();

    @Override
    public void run() {
      for (int taken = next.getAndIncrement(); taken < end.get(); taken = next.getAndIncrement()) {
        index = taken;
        trace.during(this::play);
        run = null;
        runs.clear();
        OpenInstances.closeSince(0);
      }
    }

    private ProgramRun start(Consumer<StepResult> listener) {
      run = null;
      ProgramRun started = new ProgramRun(profile, listener);
      runs.add(started);
      run = started;
      return started;
    }

    private void play() {
      Recipe recipe = recipes.get(index);
      try {
        Feedback feedback = guidance.observe(recipe, avoided.apply(recipe), trace, this::start);
        finish(index, ProgramResult.of(runs, methods.newIn(runs.get(0), recipe), null, feedback));
      } catch (Deadline.PassedException e) {
        if (!runs.isEmpty()) {
          finish(index, ProgramResult.of(runs, Set.of(), null, Feedback.NONE));
        }
        throw e;
      } catch (RuntimeException | Error e) {
        if (run != null && !Guard.isHang(e) && !Guard.isFatal(e)) {
          throw e;
        }
        // The factory failed, or the subject on another thread has taken the heap.
        finish(
            index,
            runs.isEmpty()
                ? ProgramResult.unstarted(Literals.text(e), false)
                : ProgramResult.of(runs, Set.of(), Literals.text(e), Feedback.NONE));
      }
    }
  }
}
