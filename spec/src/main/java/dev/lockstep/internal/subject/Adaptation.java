package dev.lockstep.internal.subject;

import java.util.function.UnaryOperator;

/**
 * How a subject is reached that cannot be filled through java.util.
 *
 * @param declared the type of a variable that can hold any of its instances
 * @param javaUtil whether it can be read as a Map or a Collection, though not changed
 * @param adapter puts an {@link Adapter} before an instance
 * @param plain the subject as the user gave it
 */
public record Adaptation(
    Class<?> declared,
    Style style,
    boolean javaUtil,
    UnaryOperator<Object> adapter,
    Subject plain) {
  /** Where the result of an update is. */
  public enum Style {
    /** In the receiver. */
    MUTABLE,
    /** In what the call returns, and nothing is known of the receiver afterwards. */
    TRANSIENT,
    /** In what the call returns, and the receiver stays as it was. */
    PERSISTENT
  }
}
