package dev.lockstep.internal.check;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.interpreter.ProgramRun;
import dev.lockstep.internal.interpreter.Violation;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Step;
import dev.lockstep.internal.search.Cause;
import dev.lockstep.internal.shrink.Fault;
import dev.lockstep.internal.source.ProgramSource;
import dev.lockstep.internal.source.ProgramText;
import dev.lockstep.internal.source.Reproducer;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Turns causes into findings: weighs each, and prints its program. */
final class FindingWriter {
  private static final int MOST_ALSO = 12;

  private static final String INHERITED =
      " It takes the reversed view that the JDK supplies, so it is only a note.";

  private final Profile profile;

  FindingWriter(Profile profile) {
    this.profile = profile;
  }

  /** Empty if the failure does not come again, or the class to be like has it too. */
  Optional<Finding> of(Cause cause, Duration hangLimit) {
    AtomicReference<Finding> finding = new AtomicReference<>();
    Fault fault = cause.fault();
    Watchdog.run(
        hangLimit,
        () -> level(fault).flatMap(level -> print(cause, level)).ifPresent(finding::set));
    return Optional.ofNullable(finding.get());
  }

  private Optional<Level> level(Fault fault) {
    Level level = fault.law().level(profile.traits());
    Profile like = profile.like();
    if (like == null || level == Level.CONTRACT) {
      return Optional.of(level);
    }
    ProgramRun run = new ProgramRun(like.likeItself(), false);
    fault.steps().forEach(run::perform);
    if (run.violations().stream().anyMatch(violation -> violation.law() == fault.failure().law())) {
      return Optional.empty();
    }
    boolean kept = run.violations().isEmpty() && run.steps().size() == fault.steps().size();
    return Optional.of(
        kept
                && fault.law().isConvention()
                && fault.law() != Law.TO_STRING
                && !(fault.law() == Law.SELF_ARGUMENT && profile.has(Trait.ACCESS_ORDER))
            ? Level.PROMISE
            : level);
  }

  private Optional<Finding> print(Cause cause, Level level) {
    Fault fault = cause.fault();
    List<Step> steps = renumbered(fault.steps());
    ProgramRun run = new ProgramRun(profile, true);
    steps.subList(0, steps.size() - 1).forEach(run::perform);
    if (cause.stuck()) {
      run.presumeHang(steps.get(steps.size() - 1));
    } else {
      run.perform(steps.get(steps.size() - 1));
    }
    Guard.beat();
    List<String> also =
        cause.seenIn().stream()
            .filter(name -> !name.equals(fault.operation()))
            .sorted(Comparator.comparing(String::length))
            .limit(MOST_ALSO)
            .toList();
    return run.violations().stream()
        .filter(
            violation ->
                violation.position() == run.steps().size() - 1
                    && violation.law() == fault.failure().law())
        .findFirst()
        .map(violation -> finding(run, violation, fault.law(), level, fault.operation(), also));
  }

  static Finding finding(
      ProgramRun run,
      Violation violation,
      Law law,
      Level level,
      String operation,
      List<String> also) {
    ProgramSource script =
        new ProgramSource(run.profile(), run.calls().subList(0, violation.position() + 1));
    boolean inherited = run.calls().stream().anyMatch(FindingWriter::getsInheritedReversal);
    return new Finding(
        law.id(),
        inherited ? Level.NOTE : level,
        operation,
        law.rule() + (inherited ? INHERITED : ""),
        script.setup(),
        script.steps(),
        violation.expected().text(),
        violation.actual(),
        also,
        script.isRunnable() ? Reproducer.of(script, violation, law) : null,
        ProgramText.write(run.steps().subList(0, violation.position() + 1)).orElse(null));
  }

  /**
   * Java 21 gave every list, deque and sorted collection such a view, bugs included. A fault of the
   * subject's own that shows through it shows without it too.
   */
  private static boolean getsInheritedReversal(Call call) {
    Class<?> receiver = call.handle().subject().getClass();
    try {
      Class<?> owner =
          call.operation().name().equals("reversed")
              ? receiver.getMethod("reversed").getDeclaringClass()
              : receiver;
      return owner != receiver && owner.getModule().equals(Object.class.getModule());
    } catch (NoSuchMethodException e) {
      return false;
    }
  }

  /** Numbers the handles by their place in this program, not in the one that it was cut from. */
  private static List<Step> renumbered(List<Step> steps) {
    Map<Integer, Integer> ids = new HashMap<>(Map.of(Step.ROOT, Step.ROOT));
    List<Step> renumbered = new ArrayList<>();
    for (Step step : steps) {
      int target = ids.getOrDefault(step.target(), Step.UNNAMED);
      int id = step.id() == Step.UNNAMED ? Step.UNNAMED : renumbered.size() + 1;
      ids.put(step.id(), id);
      renumbered.add(
          new Step(
              id,
              target,
              step.operation(),
              step.items(),
              step.first(),
              step.second(),
              step.variant()));
    }
    return renumbered;
  }
}
