package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.argument.ConstructorArguments;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.source.Reproducer;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Writes a program that needs only the subject, and races real threads until it sees the outcome.
 */
record RaceReproducer(Profile profile, ScenarioVerifier verifier, ScenarioListing listing) {
  /** The expression that makes the subject; empty if it is not known. */
  Optional<String> creation() {
    Subject subject = profile.subject();
    return Optional.ofNullable(subject.source())
        .map(source -> ConstructorArguments.source(subject, source, List.of()));
  }

  Optional<String> source(RaceFailure failure) {
    Optional<String> reads =
        profile.adaptation() == null ? Optional.of(readsAfterwards()) : ownReadsAfterwards();
    return creation()
        .flatMap(
            creation ->
                reads.map(
                    each ->
                        Reproducer.of(
                            profile,
                            failure.verdict().law().rule(),
                            statements(creation, each, failure))));
  }

  private List<String> statements(String creation, String reads, RaceFailure failure) {
    List<String> body = new ArrayList<>();
    body.add("// Seen: " + Reproducer.comment(failure.seen()));
    body.add(
        "race("
            + (failure.signature().isEmpty() ? "null" : Literals.source(failure.signature()))
            + ", () -> {");
    // A raw cast compiles whatever type arguments the expression has.
    body.add(
        "  "
            + listing.declaration()
            + "("
            + listing.rawType()
            + ") "
            + (creation.contains("?") ? "(" + creation + ")" : creation)
            + ";");
    for (RaceCall call : verifier.scenario().prefix()) {
      body.add("  " + listing.source(call) + ";");
    }
    body.add("  return List.of(");
    for (List<RaceCall> thread : verifier.scenario().threads()) {
      body.add(
          thread.stream()
              .map(this::lambda)
              .collect(Collectors.joining(", ", "      calls(", "),")));
    }
    body.add("      calls(" + reads + "));");
    body.add("});");
    return body;
  }

  private String lambda(RaceCall call) {
    String source = listing.source(call);
    return call.operation().result() == Operation.Result.NOTHING
        ? "() -> { " + source + "; return null; }"
        : "() -> " + source;
  }

  private String readsAfterwards() {
    String variable = listing.variable();
    List<Object> keys = verifier.parts().lookedUp();
    return "() -> %1$s.size(), () -> %2$s(%1$s)"
            .formatted(variable, profile.family().hasHead() ? "pollAll" : "contentsOf")
        + (keys.isEmpty() ? "" : ", () -> lookUp(" + variable + ", " + Literals.source(keys) + ")");
  }

  /** The same in the library's own calls; empty if they cannot give what its adapter gave. */
  private Optional<String> ownReadsAfterwards() {
    boolean map = profile.family().hasValues();
    Optional<String> contents =
        read(map ? "map.entrySet.iterator()" : "collection.iterator()")
            .filter(source -> !profile.family().hasHead() && (!map || source.contains("entry(")));
    List<Object> keys = verifier.parts().lookedUp();
    List<String> lookups =
        keys.stream().flatMap(key -> lookUp(Row.of(key, null)).stream()).toList();
    return contents
        .filter(source -> lookups.size() == keys.size())
        .flatMap(
            source ->
                read(map ? "map.size()" : "collection.size()")
                    .map(size -> "() -> " + size + ", () -> " + source))
        .map(
            reads ->
                keys.isEmpty()
                    ? reads
                    : reads + ", () -> Arrays.asList(" + String.join(", ", lookups) + ")");
  }

  private Optional<String> lookUp(Row item) {
    return profile.family().hasValues()
        ? read("map.containsKey(anyKey)", item)
            .flatMap(
                holds ->
                    read("map.get(anyKey)", item)
                        .map(value -> holds + " ? (Object) " + value + " : null"))
        : read("collection.contains(anyElement)", item);
  }

  private Optional<String> read(String operation, Row... items) {
    return RaceCall.source(profile, operation, listing.variable(), items);
  }
}
