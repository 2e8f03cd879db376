package dev.lockstep.internal.stress;

import dev.lockstep.internal.subject.Profile;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts how often it is closed, and refuses to be read afterwards. */
public final class CloseCountingMap extends ConcurrentHashMap<Object, Object>
    implements AutoCloseable {
  private static final long serialVersionUID = 1L;

  private final AtomicInteger closes = new AtomicInteger();

  /** A profile whose subject adds each instance that it makes from now on to {@code made}. */
  public static Profile profile(List<CloseCountingMap> made) {
    Profile profile =
        Profiles.of(
            () -> {
              CloseCountingMap map = new CloseCountingMap();
              made.add(map);
              return map;
            });
    made.clear();
    return profile;
  }

  public int closes() {
    return closes.get();
  }

  @Override
  public int size() {
    if (closes() > 0) {
      throw new IllegalStateException("closed");
    }
    return super.size();
  }

  @Override
  public void close() throws IOException {
    closes.incrementAndGet();
    throw new IOException("No law covers a failure to close.");
  }
}
