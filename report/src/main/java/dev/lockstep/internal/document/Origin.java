package dev.lockstep.internal.document;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.load.SubjectRequest;
import org.jspecify.annotations.Nullable;

/** All that the user said of a subject, which is enough to make it again. */
public record Origin(
    Location location, @Nullable String className, @Nullable String create, ClaimWords claims) {
  public Origin {
    requireNonNull(location);
    requireNonNull(claims);
    requireNonNull(className == null ? create : className);
  }

  public SubjectRequest request() {
    return new SubjectRequest(location.classPath(), className, create, claims);
  }

  public Origin at(Location other) {
    return new Origin(other, className, create, claims);
  }
}
