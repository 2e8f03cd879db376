package dev.lockstep.planted;

import java.util.HashMap;

/** Its clone is itself. */
public final class SharedClone extends HashMap<Object, Object> {
  @Override
  public Object clone() {
    return this;
  }
}
