package dev.lockstep.internal.cost;

import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/**
 * A call that the JDK's collections of the same family make in constant or logarithmic time.
 *
 * @param source an expression for a read, or else a block with the call and what undoes it. In it
 *     {@code i} counts the turns, and {@code size} is how many elements were put in.
 */
record CheapCall(String operation, String source, Turn turn) {
  /** How often each call is measured. The median counts, so that a rare resize does not. */
  static final int TURNS = 100;

  /** Well below the allowance for work, as a call's fixed costs weigh more in time. */
  private static final int SLOWDOWN = 3;

  /** Makes the call once, leaves the size as it was, and gives the work of the call alone. */
  interface Turn {
    long take(MeteredInstance instance, int turn);
  }

  /**
   * The calls that the subject should make cheaply.
   *
   * @param searchesQuickly whether it is a map or a set that hashes or sorts
   */
  static List<CheapCall> of(LoopSource java, boolean searchesQuickly) {
    Profile profile = java.profile();
    PlainCalls plain = new PlainCalls(profile.family());
    List<CheapCall> calls = new ArrayList<>();
    if (searchesQuickly) {
      Operation lookUp = plain.basic(BasicCall.CONTAINS);
      String source = java.call(lookUp, java.key("i * size / " + TURNS));
      calls.add(new CheapCall(lookUp.name(), source, (m, i) -> m.work(lookUp, m.key(i, TURNS))));
    }
    boolean updatesCheaply =
        searchesQuickly
            || profile.family().hasHead()
            || (profile.family().isSequence()
                && RandomAccess.class.isAssignableFrom(profile.type()));
    if (updatesCheaply && !profile.refusesResizing()) {
      String source = "{ " + java.insert("size + i") + "; " + removal(java, "size + i") + " }";
      String insert = plain.basic(BasicCall.INSERT).name();
      calls.add(new CheapCall(insert, source, (m, i) -> m.visit(i).insertion()));
      calls.add(new CheapCall(plain.cheapRemoval().name(), source, (m, i) -> m.visit(i).removal()));
    }
    Operation isEmpty = plain.common("isEmpty()");
    calls.add(new CheapCall(isEmpty.name(), java.call(isEmpty), (m, i) -> m.work(isEmpty)));
    String first = "firstOf(" + plain.keys() + ")";
    calls.add(
        new CheapCall(
            plain.onKeys("iterator.next"), first, (m, i) -> m.work(CheapCall::takeFirst)));
    return calls;
  }

  private static void takeFirst(Object instance) {
    Iterator<?> iterator = Subject.keysOf(instance).iterator();
    if (iterator.hasNext()) {
      iterator.next();
    }
  }

  private static String removal(LoopSource java, String number) {
    Family family = java.profile().family();
    String argument = family.isSequence() ? java.name() + ".size() - 1" : java.key(number);
    return java.call(new PlainCalls(family).cheapRemoval(), argument) + ";";
  }

  /** Whether it starts a traversal, which has costs and causes of its own. */
  boolean traverses() {
    return operation.endsWith("next");
  }

  long medianWork(MeteredInstance instance) {
    return IntStream.range(0, TURNS)
        .mapToLong(i -> turn.take(instance, i))
        .sorted()
        .toArray()[TURNS / 2];
  }

  /** The statements that bring about the state, and make the call in it. */
  List<String> shown(LoopSource java, Past past) {
    String size = String.valueOf(past.size());
    List<String> lines = new ArrayList<>(java.fill(size));
    if (past.left() < past.size()) {
      lines.add(drain(java, size, String.valueOf(past.left())));
    }
    lines.add(JavaText.substitute(turns(source + ";"), "size", size));
    return lines;
  }

  /** The lines of a reproducer. A plain Java file cannot count branches, so it takes the time. */
  List<String> timed(LoopSource java, Past cheap, Past dear) {
    List<String> measure = new ArrayList<>(java.fill("size"));
    measure.add(drain(java, "size", "left"));
    measure.addAll(
        JavaText.block(
            "return leastNanos(() -> {",
            List.of(turns("consume(" + source + ");")),
            "}) / " + TURNS + ";"));
    return cheap.compare(dear, "Nanoseconds per call", SLOWDOWN, 0, measure);
  }

  private String turns(String asRead) {
    return LoopSource.loop(String.valueOf(TURNS), source.startsWith("{") ? source : asRead);
  }

  private static String drain(LoopSource java, String size, String left) {
    return "for (int i = " + size + " - 1; i >= " + left + "; i--) " + removal(java, "i");
  }
}
