package dev.lockstep.planted;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Claims;
import java.util.List;
import java.util.function.Supplier;

/**
 * A fault, beside the sound collection that it was planted in.
 *
 * @param operation the call that the finding must blame
 * @param claims traits to declare; {@code like} promises all that the sound class does
 */
public record Plant(
    Law law,
    String operation,
    Supplier<Object> sound,
    Supplier<Object> faulty,
    List<String> claims) {
  static Plant of(Law law, Supplier<Object> sound, String path, Saboteur.Fault fault) {
    return new Plant(law, path, sound, () -> Saboteur.plant(sound.get(), path, fault), List.of());
  }

  static Plant subclass(
      Law law, String operation, Supplier<Object> sound, Supplier<Object> faulty) {
    return new Plant(law, operation, sound, faulty, List.of());
  }

  Plant blaming(String other) {
    return new Plant(law, other, sound, faulty, claims);
  }

  Plant claiming(String... others) {
    return new Plant(law, operation, sound, faulty, List.of(others));
  }

  public String id() {
    return law.id() + "/" + operation;
  }

  public Claims parsedClaims() {
    return Claims.parse(
        claims.contains("like") ? sound.get().getClass() : null,
        claims.stream().filter(claim -> !claim.equals("like")).toList(),
        List.of(),
        List.of(),
        List.of());
  }

  @Override
  public String toString() {
    return id();
  }
}
