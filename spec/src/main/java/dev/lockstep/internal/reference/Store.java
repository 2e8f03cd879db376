package dev.lockstep.internal.reference;

import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One set of contents, which a subject or a copy shares with all that it hands out. */
public final class Store {
  private final Profile profile;
  private final Handle whole;
  private final Origin origin;
  private final int sizeLimit;
  private final List<WeakTraversal> weakTraversals = new ArrayList<>();
  private Clock clock = new Clock(0, 0, 0, 0);
  private int calls;
  private boolean watched;
  private @Nullable Expected bounds;
  private boolean orderLost;
  private boolean keyCopies;
  private boolean closed;
  private @Nullable Profile source;
  private List<Store> all = List.of();
  private IntFunction<@Nullable Handle> handles = id -> null;

  /** How the instance was made. */
  public enum Origin {
    /** By the subject's factory, before the first step. */
    FACTORY,
    /** By a step that starts afresh, such as a constructor call. */
    OPENING,
    /** From the contents of another instance. */
    COPY
  }

  /**
   * Counts changes.
   *
   * @param writes calls that may have changed anything
   * @param doubts those of them that an implementation may or may not count as structural
   * @param structure those that surely were structural
   * @param badIndexes those that were refused for their index, which some lists count as structural
   */
  public record Clock(int writes, int doubts, int structure, int badIndexes) {
    /** The calls after which a sublist need not work. */
    int possiblyStructural() {
      return doubts + structure + badIndexes;
    }
  }

  public Store(Profile profile, int id, Class<?> subjectClass, Object reference, Origin origin) {
    this.profile = profile;
    this.origin = origin;
    this.sizeLimit = profile.sizeLimit();
    this.whole = new Handle(this, profile, id, subjectClass, reference);
  }

  public Profile profile() {
    return profile;
  }

  public Handle whole() {
    return whole;
  }

  public Origin origin() {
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

  /** Notes a call that may have changed the contents, and the rows that it may have stored. */
  public void countWrite(boolean structural, boolean doubtful, boolean badIndex, List<Row> stored) {
    clock =
        new Clock(
            clock.writes + 1,
            clock.doubts + (doubtful ? 1 : 0),
            clock.structure + (structural ? 1 : 0),
            clock.badIndexes + (badIndex ? 1 : 0));
    if (!weakTraversals.isEmpty()) {
      weakTraversals.removeIf(traversal -> !traversal.follow(stored));
    }
  }

  /** Gives the reference these contents, in this order, after a call that no model could follow. */
  public void takeUp(List<Row> rows) {
    Subject.keysOf(whole.reference()).clear();
    rows.forEach(row -> Subject.insert(whole.reference(), row.key(), row.value()));
  }

  /** What a traversal may give, once a call has left the exact contents open; null until then. */
  public @Nullable Expected bounds() {
    return bounds;
  }

  public void setBounds(Expected permitted) {
    bounds = permitted;
  }

  /** Whether an iterator may be looking on. */
  public boolean isWatched() {
    return watched;
  }

  public void setWatched(boolean watched) {
    this.watched = watched;
  }

  /** Whether some traversal needs to be told what a write has stored. */
  public boolean isFollowed() {
    return !weakTraversals.isEmpty();
  }

  void follow(WeakTraversal traversal) {
    weakTraversals.add(traversal);
  }

  /** Notes that the reference may hold an equal copy of a key, in place of the literal. */
  public void noteKeyCopy() {
    keyCopies = true;
  }

  boolean holdsKeyCopies() {
    return keyCopies;
  }

  boolean hasLostOrder() {
    return orderLost;
  }

  /** After a fault of order alone, the contents can still be checked. */
  public void loseOrder() {
    orderLost = true;
  }

  /** For a builder, the profile of what it builds; otherwise null. */
  public @Nullable Profile source() {
    return source;
  }

  void setSource(@Nullable Profile built) {
    source = built;
  }

  /** Whether nothing is specified of it any more, as of some builders once they have built. */
  boolean isClosed() {
    return closed;
  }

  public void close() {
    closed = true;
  }

  /** Lets it see the stores and the handles of its program, those to come too. */
  public void placeAmong(List<Store> stores, IntFunction<@Nullable Handle> byId) {
    all = stores;
    handles = byId;
  }

  /** What the step of that id in its program has made, if anything. */
  public @Nullable Handle handle(int id) {
    return handles.apply(id);
  }

  /**
   * The other instances of the same subject, the newest first. A persistent one is its own last.
   */
  public List<Store> siblings() {
    List<Store> others = new ArrayList<>();
    for (Store other : all) {
      if (other != this && other.profile.subject().equals(profile.subject()) && !other.closed) {
        others.add(0, other);
      }
    }
    if (profile.isPersistent()) {
      others.add(this);
    }
    return others;
  }
}
