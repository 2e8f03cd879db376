package dev.lockstep.internal.shrink;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.interpreter.ProgramRun;
import dev.lockstep.internal.interpreter.Site;
import dev.lockstep.internal.interpreter.Violation;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Step;
import java.util.List;
import java.util.stream.Stream;

/**
 * A violation, without the subject: that may have filled the heap.
 *
 * @param steps the program, whose last step fails
 * @param thrown the class of what it threw, or empty
 * @param thrownAt where in the subject that came from, or empty
 * @param owedRefusal whether the step had to throw
 * @param costly whether each replay takes a time limit or a heap
 */
public record Failure(
    Law law,
    String operation,
    Site site,
    List<Step> steps,
    String thrown,
    String thrownAt,
    boolean owedRefusal,
    boolean ofOrderAlone,
    boolean costly) {
  public static Failure of(Violation violation, ProgramRun run) {
    Call call = violation.call();
    Throwable thrown = call.thrown();
    return new Failure(
        violation.law(),
        call.name(),
        Site.of(call),
        run.steps().subList(0, violation.position() + 1),
        thrown == null || Guard.isHang(thrown) ? "" : thrown.getClass().getName(),
        thrown == null || Guard.isHang(thrown) ? "" : origin(thrown),
        violation.expected() instanceof Expected.Throws,
        violation.isOfOrderAlone(),
        thrown != null
            && ((Guard.isHang(thrown) && !(thrown instanceof Guard.Runaway))
                || thrown instanceof OutOfMemoryError));
  }

  /** The call that a thread is stuck in, with no way to stop it. */
  public static Failure stuck(Call call, List<Step> steps) {
    return new Failure(
        Law.TERMINATES, call.name(), Site.of(call), List.copyOf(steps), "", "", false, false, true);
  }

  public static List<Failure> of(ProgramRun run) {
    return run.violations().stream().map(violation -> of(violation, run)).toList();
  }

  private static String origin(Throwable thrown) {
    List<StackTraceElement> frames =
        Stream.of(thrown.getStackTrace())
            .takeWhile(frame -> !isOfTheEngine(frame.getClassName()))
            .dropWhile(
                frame ->
                    frame.getModuleName() != null
                        && !(thrown instanceof UnsupportedOperationException))
            .limit(2)
            .toList();
    if (frames.isEmpty() || thrown instanceof VirtualMachineError) {
      return "";
    }
    // A class that refuses one change usually refuses all, each in a method of its own.
    return thrown instanceof UnsupportedOperationException
        ? frames.get(0).getClassName()
        : frames.toString();
  }

  private static boolean isOfTheEngine(String className) {
    return className.startsWith("dev.lockstep.internal.")
        && !className.startsWith("dev.lockstep.internal.guard.");
  }

  /** Whether the subject's own code threw, and not to decline an optional operation. */
  boolean isCrash() {
    return !thrownAt.isEmpty() && !thrown.equals(UnsupportedOperationException.class.getName());
  }

  public boolean isTimeOut() {
    return costly && law == Law.TERMINATES;
  }

  /** What went wrong, in a word. */
  public String symptom() {
    if (!thrown.isEmpty()) {
      return thrown.substring(thrown.lastIndexOf('.') + 1);
    }
    return law == Law.TERMINATES ? "hang" : owedRefusal ? "no-exception" : "result";
  }

  public Step last() {
    return steps.get(steps.size() - 1);
  }

  boolean isLike(Failure other) {
    return law == other.law
        && site.operation() == other.site.operation()
        && thrown.equals(other.thrown)
        && owedRefusal == other.owedRefusal;
  }
}
