package dev.lockstep.internal.cost;

import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/**
 * A call that the JDK's collections of the same kind make in constant or logarithmic time.
 *
 * @param source the Java for the call, with what undoes it; {@code i} counts the turns
 */
record CheapCall(String operation, String source, Turn turn) {
  /** How often each call is measured. The median counts, so that a rare resize does not. */
  static final int TURNS = 100;

  /** Makes the call once, leaves the size as it was, and gives the work of the call alone. */
  interface Turn {
    long take(MeteredInstance instance, int turn);
  }

  /** Whether it starts a traversal, which has costs and causes of its own. */
  boolean traverses() {
    return operation.endsWith("next");
  }

  /**
   * The calls that the subject should make cheaply.
   *
   * @param searchesQuickly whether it is a map or a set that hashes or sorts
   */
  static List<CheapCall> of(
      Profile profile, SpreadItems items, String name, boolean searchesQuickly) {
    boolean map = profile.family().hasValues();
    String keys = map ? "keySet." : "";
    List<CheapCall> calls = new ArrayList<>();
    if (searchesQuickly) {
      String lookUp = map ? "containsKey" : "contains";
      calls.add(
          new CheapCall(
              lookUp,
              "sink = " + name + "." + lookUp + "(key(i * size / " + TURNS + "));",
              (instance, turn) -> instance.lookUp(turn * instance.largestSize() / TURNS)));
    }
    if (!profile.refusesResizing() && updatesCheaply(profile, searchesQuickly)) {
      String insert = map ? "put" : profile.family().hasHead() ? "offer" : "add";
      String number = "size + i";
      String source =
          "{ %s.%s(key(%s)%s); %s }"
              .formatted(
                  name,
                  insert,
                  number,
                  map ? ", " + items.valueSource(number) : "",
                  MeteredInstance.removalSource(profile, name, number));
      calls.add(
          new CheapCall(insert, source, (instance, turn) -> instance.visit(turn).insertion()));
      calls.add(
          new CheapCall(
              profile.family().hasHead() ? "poll" : "remove",
              source,
              (instance, turn) -> instance.visit(turn).removal()));
    }
    calls.add(
        new CheapCall(
            "isEmpty",
            "sink = " + name + ".isEmpty();",
            (instance, turn) -> instance.askIfEmpty()));
    calls.add(
        new CheapCall(
            keys + "iterator.next",
            "for (Object first : " + name + (map ? ".keySet()" : "") + ") { sink = first; break; }",
            (instance, turn) -> instance.takeFirst()));
    return calls;
  }

  private static boolean updatesCheaply(Profile profile, boolean searchesQuickly) {
    return searchesQuickly
        || profile.family().hasHead()
        || (profile.family().isSequence() && RandomAccess.class.isAssignableFrom(profile.type()));
  }
}
