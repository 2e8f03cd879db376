package dev.lockstep.bench.bugs;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Check;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks one bug's release in this JVM, and ends each check as soon as it has found the bug. */
final class BugHunt {
  /**
   * A finding that is the bug.
   *
   * @param work the steps by the end of the batch that found it, or the tries of a property
   */
  record Hit(String id, long work) {}

  private final KnownBug bug;
  private final Subject subject;
  private final Claims claims;

  /** Running a reproducer takes longer than most searches, so an id is confirmed only once. */
  private final Set<String> confirmed = new HashSet<>();

  BugHunt(KnownBug bug, Subject subject, Claims claims) {
    this.bug = bug;
    this.subject = subject;
    this.claims = claims;
  }

  /**
   * Empty if the bug is missed.
   *
   * @param whole whether to spend the whole budget, and count only what the report keeps
   */
  Optional<Hit> run(long seed, long budget, boolean whole) {
    Settings settings = new Settings(seed, Budget.steps(budget), 1, true, false);
    Watch watch = new Watch(budget, whole);
    try {
      return Check.run(subject, claims, settings, watch).report().findings().stream()
          .filter(finding -> Reproducers.show(bug, finding))
          .findFirst()
          .map(finding -> new Hit(finding.id(), watch.hit == null ? budget : watch.hit.work));
    } catch (Found | CannotCheckException ended) {
      return whole ? Optional.empty() : Optional.ofNullable(watch.hit);
    }
  }

  private boolean isTheBug(Finding finding) {
    return confirmed.contains(finding.id())
        ? bug.isTopicOf(finding)
        : Reproducers.show(bug, finding) && confirmed.add(finding.id());
  }

  private final class Watch implements Progress {
    private final long budget;
    private final boolean whole;
    private final List<Finding> news = new ArrayList<>();
    private @Nullable Hit hit;

    Watch(long budget, boolean whole) {
      this.budget = budget;
      this.whole = whole;
    }

    @Override
    public void found(Finding finding) {
      news.add(finding);
    }

    @Override
    public void advanced(double fraction) {
      for (Finding finding : news) {
        if (hit == null && isTheBug(finding)) {
          hit = new Hit(finding.id(), Math.round(fraction * budget));
        }
      }
      news.clear();
      if (hit != null && !whole) {
        throw new Found();
      }
    }
  }

  /** Unwinds the check. */
  private static final class Found extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
