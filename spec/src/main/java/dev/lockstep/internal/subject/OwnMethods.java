package dev.lockstep.internal.subject;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A subject's operations beside those of java.util. They are defined in terms of a profile, so a
 * profile can hold them only under this name.
 */
public interface OwnMethods {
  /** Which of the subject's public methods they call, and which they do not. */
  Listing listing();

  /**
   * What became of each public method that java.util does not declare. Reports store it, so its
   * components are never renamed.
   *
   * @param paired by each call, the meaning that it is held to
   * @param unclear methods with a known name, for which a probe confirmed no one meaning
   * @param unknown methods whose name and parameters suggest no meaning
   * @param called the methods that the run has called without a meaning; null if there are none
   */
  record Listing(
      Map<String, String> paired,
      List<String> unclear,
      List<String> unknown,
      @Nullable List<String> called) {
    public static final Listing EMPTY = new Listing(Map.of(), List.of(), List.of());

    public Listing {
      paired = Collections.unmodifiableMap(new TreeMap<>(paired));
      unclear = List.copyOf(unclear);
      unknown = List.copyOf(unknown);
      called = called == null || called.isEmpty() ? null : List.copyOf(called);
    }

    public Listing(Map<String, String> paired, List<String> unclear, List<String> unknown) {
      this(paired, unclear, unknown, null);
    }
  }
}
