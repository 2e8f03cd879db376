package dev.lockstep.internal.model;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reference for an iterator or a spliterator: the elements that it has yet to give. */
public final class Cursor {
  /** A weakly consistent traversal is followed through changes only while that is cheap. */
  private static final int MOST_FOLLOWED = 32;

  private final Handle source;
  private final boolean descending;
  private final boolean ordered;
  private final List<@Nullable Object> given = new ArrayList<>();
  private List<@Nullable Object> elements;
  private @Nullable ElementCounts tally;
  private @Nullable List<@Nullable Object> stayers;
  private int removed;
  private int writesSeen;
  private boolean removable;
  private boolean started;
  private boolean drained;

  public Cursor(Handle source, boolean descending) {
    this.source = source;
    this.descending = descending;
    this.ordered = source.isOrdered();
    this.elements = source.elements();
    if (descending) {
      Collections.reverse(elements);
    }
    Profile profile = source.store().profile();
    source.store().setWatched(true);
    if (profile.has(Trait.WEAKLY_CONSISTENT)
        && profile.kind().isKeyed()
        && source.projection() == Projection.KEYS
        && elements.size() <= MOST_FOLLOWED) {
      stayers = new ArrayList<>(elements);
      source.store().follow(this);
    }
  }

  public Handle source() {
    return source;
  }

  public boolean isOrdered() {
    return ordered;
  }

  /** How many elements it had to give in all. */
  public int length() {
    return elements.size();
  }

  public int remaining() {
    return elements.size() - given.size();
  }

  public List<@Nullable Object> rest() {
    if (ordered) {
      return new ArrayList<>(elements.subList(given.size(), elements.size()));
    }
    ElementCounts gone = new ElementCounts(given);
    List<@Nullable Object> rest = new ArrayList<>(elements);
    rest.removeIf(gone::take);
    return rest;
  }

  /** Moves past the element; false if it may not come next. */
  public boolean take(@Nullable Object element) {
    if (ordered) {
      if (!Objects.equals(elements.get(given.size()), element)) {
        return false;
      }
    } else {
      if (tally == null) {
        tally = new ElementCounts(elements);
      }
      if (!tally.take(element)) {
        return false;
      }
    }
    given.add(element);
    removable = true;
    started = true;
    return true;
  }

  public List<@Nullable Object> takeRest() {
    List<@Nullable Object> rest = rest();
    given.addAll(rest);
    drained = true;
    started = true;
    return rest;
  }

  /** What remove does after a bulk traversal is not specified. */
  public boolean isDrained() {
    return drained;
  }

  public boolean isRemovable() {
    return removable;
  }

  public @Nullable Object last() {
    return given.get(given.size() - 1);
  }

  /** Notes that the last element is removed, and gives its index in the source. */
  public int removeLast() {
    int index = given.size() - 1 - removed;
    removed++;
    removable = false;
    return descending ? source.size() - 1 - index : index;
  }

  public boolean isStarted() {
    return started;
  }

  public void start() {
    started = true;
  }

  /** A late-binding spliterator covers what is there at its first use. */
  public void bindAgain() {
    elements = source.elements();
    source.store().setWatched(true);
  }

  /** The elements yet to come that were never out of the collection, so far as is known. */
  public List<@Nullable Object> stayers() {
    List<@Nullable Object> rest = rest();
    List<@Nullable Object> followed = stayers;
    rest.removeIf(element -> followed == null || !followed.contains(element));
    return rest;
  }

  /** False once there is nothing left to follow. */
  boolean forgetRemoved(Handle whole) {
    List<@Nullable Object> followed = requireNonNull(stayers);
    followed.removeIf(key -> !Subject.holds(whole.reference(), key));
    if (++writesSeen > MOST_FOLLOWED) {
      followed.clear();
    }
    return !followed.isEmpty();
  }
}
