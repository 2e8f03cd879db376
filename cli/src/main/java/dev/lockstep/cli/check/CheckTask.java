package dev.lockstep.cli.check;

import dev.lockstep.cli.worker.Task;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Check;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.load.GuardedLoader;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** One whole check, in a worker. */
record CheckTask(Origin origin, long seed, String budget, int threads) implements Task<Result> {
  @Override
  public Result run(Progress progress) {
    Settings settings = new Settings(seed, Budget.parse(budget), threads, true, true);
    return GuardedLoader.usingProbed(
        origin.request(),
        (subject, claims) -> {
          CheckResult result = Check.run(subject, claims, settings, progress);
          return Result.of(origin, result, declaringClasses(subject, result.report()));
        });
  }

  private static Map<String, String> declaringClasses(Subject subject, Report report) {
    Map<String, String> classes = new HashMap<>();
    try {
      Class<?> type = Profiler.instantiate(subject);
      for (Finding finding : report.findings()) {
        // The fault of a view's method is laid at the door of the method that made the view.
        String method = finding.operation().split("\\W", 2)[0];
        Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
            .filter(each -> each.getClassLoader() != null && declares(each, method))
            .findFirst()
            .ifPresent(owner -> classes.put(finding.id(), owner.getName()));
      }
    } catch (RuntimeException | Error e) {
      // It only serves to group findings, which must not be lost over it.
    }
    return classes;
  }

  private static boolean declares(Class<?> type, String method) {
    return Stream.of(type.getDeclaredMethods())
        .anyMatch(each -> each.getName().equals(method) && !each.isSynthetic());
  }
}
