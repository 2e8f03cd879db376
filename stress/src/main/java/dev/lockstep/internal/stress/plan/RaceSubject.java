package dev.lockstep.internal.stress.plan;

import dev.lockstep.internal.jvm.SerialFile;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A subject as plain data, from which a fork makes it again.
 *
 * @param supplier a test's serialized factory, in Base64; null if the request says how to make it
 */
public record RaceSubject(SubjectRequest request, @Nullable String supplier)
    implements Serializable {
  /** Throws {@link NotSerializableException} if the factory has captured what cannot be sent. */
  public static RaceSubject of(SubjectRequest request, Supplier<?> factory) throws IOException {
    return new RaceSubject(request, SerialFile.encode(factory));
  }

  /** Loads and probes the subject. The loader must see its class path. */
  public Profile profile(ClassLoader loader) {
    // New threads inherit the context loader, where a subject may look for its services.
    Thread.currentThread().setContextClassLoader(loader);
    Subject subject =
        supplier == null
            ? request.subject(loader)
            : Subject.of(request.name(), null, SerialFile.decode(supplier, loader, Supplier.class));
    return Profiler.profile(subject, request.resolvedClaims(loader));
  }
}
