package com.acme;

import java.util.ArrayList;

/** A list with a fault that its callers have come to rely on. */
public class LegacyList<E> extends ArrayList<E> {
  private static final long serialVersionUID = 1L;

  /** Gives the first index, where List asks for the last. */
  @Override
  public int lastIndexOf(Object element) {
    return indexOf(element);
  }
}
