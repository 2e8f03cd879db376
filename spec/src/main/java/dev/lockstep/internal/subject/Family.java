package dev.lockstep.internal.subject;

import java.util.Collection;
import java.util.Map;

/**
 * What a subject's contents are: a map, a set, a list, a queue or a plain collection. The engine
 * asks a family these questions, and never which family it is.
 */
public abstract class Family {
  /**
   * What the engine knows of the contents, and what a class outside java.util is recognised by.
   *
   * @param columns how many parts an element has: one, or a key and a value
   * @param keyed whether equal keys are one key by the interface alone
   * @param sequence whether the order of the elements is part of the contents
   * @param head whether it gives up its elements from one end, and decides itself which is there
   */
  public record Shape(int columns, boolean keyed, boolean sequence, boolean head) {
    /** Elements of one part, with no rule among them. */
    public static final Shape BAG = new Shape(1, false, false, false);

    public static final Shape SEQUENCE = new Shape(1, false, true, false);
    public static final Shape WITH_HEAD = new Shape(1, false, false, true);

    public static Shape keyed(int columns) {
      return new Shape(columns, true, false, false);
    }
  }

  private final String name;
  private final Class<?> type;
  private final Shape shape;

  protected Family(String name, Class<?> type, Shape shape) {
    this.name = name;
    this.type = type;
    this.shape = shape;
  }

  /** Whether the class is a Map or a Collection. */
  public static boolean isJavaUtil(Class<?> type) {
    return Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type);
  }

  /** What variables and messages call a subject of it, such as {@code map}. */
  public final String name() {
    return name;
  }

  /** The interface of java.util through which probes fill and read a subject. */
  public final Class<?> type() {
    return type;
  }

  public final int columns() {
    return shape.columns;
  }

  public final boolean hasValues() {
    return shape.columns > 1;
  }

  public final boolean isKeyed() {
    return shape.keyed;
  }

  public final boolean isSequence() {
    return shape.sequence;
  }

  public final boolean hasHead() {
    return shape.head;
  }

  /** The most specific interface that the subject is checked as. */
  public Class<?> checkedAs(Profile profile) {
    return type;
  }

  /** The empty collection of java.util that the subject is compared with. */
  public abstract Object newReference(Profile profile);
}
