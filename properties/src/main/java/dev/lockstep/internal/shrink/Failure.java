package dev.lockstep.internal.shrink;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.source.Transcript;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A program whose last step is a {@link Violation}, and the step to blame for it. It holds nothing
 * of the subject, which may have filled the heap.
 *
 * @param steps the program, whose last step fails
 * @param thrown the class of what it threw, or empty
 * @param thrownAt where in the subject that came from, or empty
 * @param mayBeEviction whether the subject evicts, and the outcome is what an eviction would give
 */
public record Failure(
    String operation,
    Site site,
    List<Step> steps,
    Transcript transcript,
    String thrown,
    String thrownAt,
    boolean mayBeEviction,
    Culprit culprit) {
  /** The clumsiness up to which a program is as good as any. */
  private static final int NEAT = 6;

  /** Blames the step that failed. */
  public static Failure of(Violation violation, ProgramRun run) {
    Call call = violation.call();
    Throwable thrown = violation.thrown();
    boolean threw = thrown != null && !Guard.isHang(thrown);
    return new Failure(
        call.name(),
        Site.of(call),
        List.copyOf(run.steps().subList(0, violation.position() + 1)),
        violation.transcript(),
        threw ? requireNonNull(thrown).getClass().getName() : "",
        threw ? origin(requireNonNull(thrown), violation.law()) : "",
        violation.mayBeEviction(),
        Culprit.of(violation.position(), violation.law(), call));
  }

  public Failure blaming(Culprit other) {
    return new Failure(operation, site, steps, transcript, thrown, thrownAt, mayBeEviction, other);
  }

  Failure blamingLastStep() {
    return blaming(new Culprit(steps.size() - 1, law(), operation, site));
  }

  /** The id of its finding, which goes by the culprit. */
  public String id() {
    return culprit.law().id() + "/" + culprit.operation();
  }

  public Law law() {
    return transcript.law();
  }

  /** Whether only the order is wrong, and no interface fixes that order. */
  public boolean ofOrderAlone() {
    return transcript.objection().isOfOrderAlone();
  }

  /** Whether each replay takes a time limit or a heap. */
  public boolean costly() {
    return transcript.outcome() == Outcome.Stopped.TIMED_OUT
        || transcript.outcome() == Outcome.Stopped.OUT_OF_HEAP;
  }

  /** Whether the step had to throw. */
  public boolean owedRefusal() {
    return transcript.expected() instanceof Expected.Throws;
  }

  /**
   * The first failure of each kind. A long program may repeat a harmless one thousands of times.
   */
  public static List<Failure> of(ProgramRun run) {
    List<Failure> failures = new ArrayList<>();
    Set<List<?>> kinds = new HashSet<>();
    for (Violation violation : run.violations()) {
      Throwable thrown = violation.thrown();
      if (kinds.add(
          Arrays.asList(
              Site.of(violation.call()),
              violation.law(),
              violation.objection().expected().getClass(),
              thrown == null ? null : thrown.getClass()))) {
        failures.add(of(violation, run));
      }
    }
    return failures;
  }

  private static String origin(Throwable thrown, Law law) {
    List<StackTraceElement> frames =
        Stream.of(thrown.getStackTrace())
            .takeWhile(frame -> !isOfTheEngine(frame.getClassName()))
            .filter(
                frame ->
                    frame.getModuleName() == null
                        || thrown instanceof UnsupportedOperationException)
            // A rule about elements is checked in one place, whichever method it is called from.
            .limit(law == Law.NEEDLESS_REFUSAL ? 1 : 2)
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
    return transcript.outcome() == Outcome.Stopped.TIMED_OUT;
  }

  /** What went wrong, in a word. */
  public String symptom() {
    if (!thrown.isEmpty()) {
      return thrown.substring(thrown.lastIndexOf('.') + 1);
    }
    return law() == Law.TERMINATES ? "hang" : owedRefusal() ? "no-exception" : "result";
  }

  public Step last() {
    return steps.get(steps.size() - 1);
  }

  /** Whether the program has the site's call, on whichever receiver. */
  public boolean calls(Site other) {
    return steps.stream()
        .anyMatch(
            step -> step.operation() == other.operation() && step.variant() == other.variant());
  }

  public boolean isLike(Failure other) {
    return law() == other.law()
        && site.operation() == other.site.operation()
        && thrown.equals(other.thrown)
        && owedRefusal() == other.owedRefusal();
  }

  /** Whether the culprit's function throws, and the harm shows only after another change. */
  public boolean isAftermathOfAThrow() {
    return isThrowBeforeAChange(steps, culprit.index());
  }

  static boolean isThrowBeforeAChange(List<Step> steps, int index) {
    return steps.get(index).variant() == Variant.THROWS
        && steps.stream()
            .skip(index + 1L)
            .anyMatch(step -> step.operation().effect() != Effect.READ);
  }

  /** Whether a subject that compares by identity hangs, and not within a few calls. */
  public boolean isHangAmongIdentities() {
    return isDeepHang() && transcript().after().profile().comparesByIdentity();
  }

  /** Whether it hangs, and not within a few calls. */
  public boolean isDeepHang() {
    return isTimeOut() && !isNeat();
  }

  /** Whether its program is as good as any. */
  public boolean isNeat() {
    return clumsiness() <= NEAT;
  }

  /** Lower for the program that a reader would rather see. */
  public int clumsiness() {
    boolean constructed =
        steps.stream().anyMatch(step -> step.operation().params().contains(Param.CAPACITY));
    int calls =
        steps.stream()
            .mapToInt(step -> step.operation().isBulk() ? Math.max(1, step.rows().size()) : 1)
            .sum();
    long instances = steps.stream().filter(step -> step.variant() == Variant.SAME_CLASS).count();
    long throwing = steps.stream().filter(step -> step.variant() == Variant.THROWS).count();
    return calls + 2 * (int) (instances + throwing) + (constructed ? 100 : 0);
  }
}
