package dev.lockstep.cli.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.lockstep.report.Finding;

/**
 * What passes between a worker and its parent. A message is one line: a class name, and an instance
 * as JSON. The parent sends tasks. The worker sends the types below, and any other is an answer.
 */
final class Messages {
  private static final Gson GSON = new Gson();

  private Messages() {}

  enum Signal {
    STARTED,
    /** A thread of the subject still runs, so the worker should get no more tasks. */
    SPENT
  }

  record Advanced(double fraction) {}

  record Found(Finding finding) {}

  /** The task threw: a CannotCheckException if it has refused, and otherwise anything else. */
  record Threw(boolean refused, String text) {}

  static byte[] encode(Object message) {
    return (message.getClass().getName() + " " + GSON.toJson(message) + "\n").getBytes(UTF_8);
  }

  static Object decode(String line) throws ClassNotFoundException {
    int space = line.indexOf(' ');
    return GSON.fromJson(line.substring(space + 1), Class.forName(line.substring(0, space)));
  }
}
