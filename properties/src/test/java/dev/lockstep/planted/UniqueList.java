package dev.lockstep.planted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/** A list that holds no duplicates. */
public final class UniqueList extends ArrayList<Object> {
  @Override
  public boolean add(Object element) {
    return !contains(element) && super.add(element);
  }

  @Override
  public boolean addAll(Collection<?> elements) {
    return addAll(size(), elements);
  }

  @Override
  public boolean addAll(int index, Collection<?> elements) {
    Set<Object> fresh = new LinkedHashSet<>(elements);
    fresh.removeIf(this::contains);
    return super.addAll(index, fresh);
  }
}
