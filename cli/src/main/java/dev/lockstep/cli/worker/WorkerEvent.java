package dev.lockstep.cli.worker;

import com.google.gson.Gson;
import com.google.gson.JsonElement;

/**
 * One line that a worker sends. Events go through a file of their own, as a subject or the JVM may
 * print anything to the standard streams.
 */
record WorkerEvent(Type type, JsonElement value) {
  static final Gson GSON = new Gson();

  enum Type {
    STARTED,
    ADVANCED,
    FOUND,
    /** A thread of the subject still runs, so the worker should get no more tasks. */
    SPENT,
    ANSWERED,
    /** The task threw CannotCheckException. */
    REFUSED,
    /** The task threw something else. */
    FAILED
  }

  <T> T as(Class<T> wanted) {
    return GSON.fromJson(value, wanted);
  }
}
