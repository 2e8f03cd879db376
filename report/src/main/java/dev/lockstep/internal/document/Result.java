package dev.lockstep.internal.document;

import dev.lockstep.internal.source.Findings;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a command learnt of one subject, before a baseline has had its say.
 *
 * @param declaredIn by finding id, the class that the blamed method comes from
 * @param otherIds by finding id, the other ids under which a baseline may know its bug
 * @param reach how far a check got; null for any other command
 * @param error why the run is inconclusive, with a remedy; null if it is not
 */
public record Result(
    Origin origin,
    Report report,
    Map<String, String> declaredIn,
    Map<String, Set<String>> otherIds,
    @Nullable Reach reach,
    @Nullable String error,
    List<RaceEntry> races,
    @Nullable MutationEntry mutation) {

  public static Result of(Origin origin, Report report) {
    return new Result(origin, report, Map.of(), Map.of(), null, null, List.of(), null);
  }

  public static Result of(Origin origin, CheckResult check, Map<String, String> declaredIn) {
    return new Result(
        origin,
        check.report(),
        declaredIn,
        check.otherIds(),
        check.reach(),
        check.doubt(),
        List.of(),
        null);
  }

  /** A result with nothing known of the subject but these findings. */
  public static Result bare(Origin origin, long seed, List<Finding> findings) {
    List<String> none = List.of();
    Report.SecondOpinion noTests = new Report.SecondOpinion(0, 0, 0);
    String name = origin.request().name();
    return of(
        origin,
        new Report(name, "", none, none, List.of(), seed, 0, none, findings, noTests, none));
  }

  public Result inconclusive(String why) {
    return new Result(origin, report, declaredIn, otherIds, reach, why, races, mutation);
  }

  public Result withRemark(String remark) {
    Report remarked = Findings.remarked(remark, report);
    return new Result(origin, remarked, declaredIn, otherIds, reach, error, races, mutation);
  }

  /** This check, with what a race of the same subject has shown. */
  public Result withRaces(Result raced) {
    Map<String, Set<String>> ids = new HashMap<>(otherIds);
    ids.putAll(raced.otherIds);
    Report both = Findings.joined(report, raced.report);
    return new Result(
        origin,
        both,
        declaredIn,
        ids,
        reach,
        error == null ? raced.error : error,
        raced.races,
        mutation);
  }

  public Result withMutation(MutationEntry scores) {
    return new Result(origin, report, declaredIn, otherIds, reach, error, races, scores);
  }
}
