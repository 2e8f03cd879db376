package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.argument.ConstructorArguments;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.source.JavaText;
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
import java.util.stream.Stream;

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

  /** Empty if the subject cannot be made, or its own calls cannot read what its adapter did. */
  Optional<String> source(RaceFailure failure) {
    Optional<String> creation = creation();
    List<Optional<String>> reads = readsAfterwards();
    if (creation.isEmpty() || reads.contains(Optional.<String>empty())) {
      return Optional.empty();
    }
    String wrong = failure.signature().isEmpty() ? "null" : Literals.source(failure.signature());
    List<String> main = new ArrayList<>();
    main.add(JavaText.comment("Seen: " + failure.seen()));
    main.add("race(" + wrong + ", () -> {");
    // A raw cast compiles whatever type arguments the expression has.
    main.add(listing.declaration() + JavaText.cast(listing.rawType(), creation.get()) + ";");
    verifier.scenario().prefix().forEach(call -> main.add(listing.source(call) + ";"));
    main.add("return List.of(");
    for (List<RaceCall> thread : verifier.scenario().threads()) {
      main.add(calls(thread.stream().map(this::result)) + ",");
    }
    main.add(calls(reads.stream().map(Optional::orElseThrow)) + ");");
    main.add("});");
    return Optional.of(Reproducer.of(profile, failure.verdict().law().rule(), main));
  }

  private static String calls(Stream<String> bodies) {
    return bodies.collect(Collectors.joining(", () -> ", "    calls(() -> ", ")"));
  }

  private String result(RaceCall call) {
    String source = listing.source(call);
    boolean mute = call.operation().result() == Operation.Result.NOTHING;
    return mute ? "{ " + source + "; return null; }" : source;
  }

  /** The size, the contents, and what the lookups say. */
  private List<Optional<String>> readsAfterwards() {
    List<Optional<String>> reads = new ArrayList<>(List.of(read(BasicCall.SIZE), contents()));
    List<Object> keys = verifier.parts().lookedUp();
    if (!keys.isEmpty() && profile.adaptation() == null) {
      reads.add(Optional.of("lookUp(" + listing.variable() + ", " + Literals.source(keys) + ")"));
    } else if (!keys.isEmpty()) {
      List<String> lookups = keys.stream().flatMap(key -> lookUp(Row.of(key)).stream()).toList();
      reads.add(
          Optional.of("Arrays.asList(" + String.join(", ", lookups) + ")")
              .filter(all -> lookups.size() == keys.size()));
    }
    return reads;
  }

  private Optional<String> contents() {
    boolean polled = profile.family().hasHead();
    if (profile.adaptation() == null) {
      return Optional.of((polled ? "pollAll(" : "contentsOf(") + listing.variable() + ")");
    }
    return read(BasicCall.TRAVERSE)
        .filter(source -> !polled && (!profile.family().hasValues() || source.contains("entry(")));
  }

  /** A library's own lookup may throw for a key that is absent. */
  private Optional<String> lookUp(Row row) {
    Optional<String> holds = read(BasicCall.CONTAINS, row);
    return profile.family().hasValues()
        ? holds.flatMap(
            test ->
                read(BasicCall.GET, row).map(value -> test + " ? (Object) " + value + " : null"))
        : holds;
  }

  private Optional<String> read(BasicCall job, Row... rows) {
    return Optional.ofNullable(Catalog.basic(profile.family(), job))
        .flatMap(basic -> RaceCall.source(profile, basic.id(), listing.variable(), rows));
  }
}
