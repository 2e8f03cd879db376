package dev.lockstep.internal.reference;

import dev.lockstep.internal.outcome.ElementCounts;
import dev.lockstep.internal.outcome.Expected;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reference for an iterator or a spliterator: the elements that it has yet to give. */
public final class Cursor {
  private final Handle source;
  private final boolean descending;
  private final boolean ordered;
  private final List<@Nullable Object> given = new ArrayList<>();
  private final @Nullable WeakTraversal weak;
  private List<@Nullable Object> elements;
  private @Nullable ElementCounts counts;
  private int removed;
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
    source.store().setWatched(true);
    this.weak = WeakTraversal.start(source, elements);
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

  /** The elements yet to come, in a list that later moves leave as it is. */
  public List<@Nullable Object> rest() {
    return ordered || given.isEmpty()
        ? new ArrayList<>(elements.subList(given.size(), elements.size()))
        : ElementCounts.difference(elements, given);
  }

  /** As {@link #rest}, but it takes constant time to make, and to search if the order is free. */
  public List<@Nullable Object> lazyRest() {
    return ordered
        ? elements.subList(given.size(), elements.size())
        : new Rest(given.size(), remaining());
  }

  /** Moves past an element that may come next. */
  public void take(@Nullable Object element) {
    if (ordered) {
      given.add(elements.get(given.size()));
    } else {
      counts().take(element);
      given.add(counts().original(element));
    }
    removable = true;
    started = true;
  }

  public List<@Nullable Object> takeRest() {
    List<@Nullable Object> rest = rest();
    given.addAll(rest);
    drained = true;
    started = true;
    return rest;
  }

  /** What a weakly consistent iterator may yet give, now that the contents have changed. */
  public Expected restAfterChanges() {
    return weak == null ? Expected.RETURNS : weak.rest(rest());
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

  /** Marks a spliterator's first use. One that binds late covers what is there now. */
  public void start(boolean bindsNow) {
    if (bindsNow && !started) {
      elements = source.elements();
      source.store().setWatched(true);
    }
    started = true;
  }

  private ElementCounts counts() {
    if (counts == null) {
      counts = new ElementCounts(elements);
    }
    return counts;
  }

  private final class Rest extends AbstractList<@Nullable Object> {
    private final int takes;
    private final int size;
    private @Nullable List<@Nullable Object> listed;

    Rest(int takes, int size) {
      this.takes = takes;
      this.size = size;
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return counts().hadLeft(element, takes);
    }

    @Override
    public @Nullable Object get(int index) {
      if (listed == null) {
        listed = ElementCounts.difference(elements, given.subList(0, takes));
      }
      return listed.get(index);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
