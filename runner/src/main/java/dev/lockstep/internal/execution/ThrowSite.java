package dev.lockstep.internal.execution;

import dev.lockstep.internal.subject.Subject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tells an exception that a collection chose to throw from one that is an accident of its code. */
public final class ThrowSite {
  /** The JVM throws these itself, from the frame of the faulty code. */
  private static final List<Class<?>> ACCIDENTS =
      List.of(
          ArrayIndexOutOfBoundsException.class,
          NegativeArraySizeException.class,
          ArithmeticException.class,
          ArrayStoreException.class);

  private ThrowSite() {}

  public static boolean isDeliberate(Throwable thrown) {
    if (Subject.isOwnException(thrown.getClass())) {
      return true;
    } else if (!(thrown instanceof RuntimeException)
        || ACCIDENTS.contains(thrown.getClass())
        || hasMessageOfTheJvm(thrown)) {
      return false;
    }
    // Compiled code throws the JVM's exceptions without a trace.
    StackTraceElement[] frames = thrown.getStackTrace();
    return frames.length > 0 && (!isOfTheJdk(frames[0]) || isCheck(frames[0]));
  }

  private static boolean hasMessageOfTheJvm(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    return (thrown instanceof NullPointerException && message.startsWith("Cannot "))
        || (thrown instanceof ClassCastException && message.contains(" cannot be cast to "));
  }

  private static boolean isOfTheJdk(StackTraceElement frame) {
    return String.valueOf(frame.getModuleName()).startsWith("java.");
  }

  /**
   * A subject may leave its checks to java.util.Objects, or to a JDK collection that it wraps. Any
   * other JDK method, such as a constructor or a parser, objects to a value that the subject
   * derived.
   */
  private static boolean isCheck(StackTraceElement frame) {
    try {
      Class<?> owner =
          Class.forName(frame.getClassName(), false, ClassLoader.getPlatformClassLoader());
      boolean collection =
          Collection.class.isAssignableFrom(owner) || Map.class.isAssignableFrom(owner);
      return owner == Objects.class || (collection && !frame.getMethodName().equals("<init>"));
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
