package dev.lockstep.internal.model;

import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One set of contents, which a subject or a copy shares with all that it hands out. */
public final class Store {
  private final Profile profile;
  private final Handle whole;
  private final @Nullable Operation origin;
  private final int sizeLimit;
  private final List<Cursor> weakCursors = new ArrayList<>();
  private Clock clock = new Clock(0, 0, 0);
  private int calls;
  private boolean watched;
  private boolean orderLost;

  /**
   * Counts changes.
   *
   * @param writes calls that may have changed anything
   * @param doubts those of them that an implementation may or may not count as structural
   * @param structure those that surely were structural
   */
  public record Clock(int writes, int doubts, int structure) {}

  /**
   * Pairs a subject with its reference.
   *
   * @param origin the operation that copied it from another store, or null
   */
  public Store(
      Profile profile, int id, Object subject, Object reference, @Nullable Operation origin) {
    this.profile = profile;
    this.origin = origin;
    this.sizeLimit = profile.traits().sizeLimit();
    this.whole = new Handle(this, profile, id, subject, reference);
  }

  public Profile profile() {
    return profile;
  }

  public Handle whole() {
    return whole;
  }

  public @Nullable Operation origin() {
    return origin;
  }

  public int size() {
    return whole.size();
  }

  public int sizeLimit() {
    return sizeLimit;
  }

  public Clock clock() {
    return clock;
  }

  public int calls() {
    return calls;
  }

  public void countCall() {
    calls++;
  }

  public void countWrite(boolean structural, boolean doubtful) {
    clock =
        new Clock(
            clock.writes + 1,
            clock.doubts + (doubtful ? 1 : 0),
            clock.structure + (structural ? 1 : 0));
    if (!weakCursors.isEmpty()) {
      weakCursors.removeIf(cursor -> !cursor.forgetRemoved(whole));
    }
  }

  /** Whether an iterator may be looking on. */
  public boolean isWatched() {
    return watched;
  }

  public void setWatched(boolean watched) {
    this.watched = watched;
  }

  void follow(Cursor cursor) {
    weakCursors.add(cursor);
  }

  boolean hasLostOrder() {
    return orderLost;
  }

  /** After a fault of order alone, the contents can still be checked. */
  public void loseOrder() {
    orderLost = true;
  }
}
