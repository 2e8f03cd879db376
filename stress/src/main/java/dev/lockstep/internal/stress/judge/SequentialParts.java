package dev.lockstep.internal.stress.judge;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a scenario that run on one thread: the prefix before, and the reads after. */
public final class SequentialParts {
  private final Profile profile;
  private final Elements elements;
  private final List<RaceCall> prefix;
  private final List<RaceCall> calls;
  private final List<Object> lookedUp;
  private final SafeValues safe;
  private final RaceCall size;
  private final List<RaceCall> lookups;

  /** Takes the head; null if the contents are read by a traversal. */
  private final @Nullable RaceCall poll;

  SequentialParts(Scenario scenario, Profile profile, List<Row> start) {
    this.profile = profile;
    this.elements = new Elements(profile.family());
    this.prefix = scenario.prefix();
    this.calls = scenario.calls();
    this.lookedUp = profile.family().isKeyed() ? scenario.allKeys() : List.of();
    Stream<Row> named = scenario.allCalls().flatMap(call -> call.step().rows().stream());
    this.safe = new SafeValues(Stream.concat(named, start.stream()));
    this.size = read(basic(BasicCall.SIZE));
    this.lookups = lookedUp.stream().map(key -> read(elements.lookup(), Row.of(key))).toList();
    this.poll = profile.family().hasHead() ? read(basic(BasicCall.REMOVE)) : null;
  }

  private Operation basic(BasicCall job) {
    return requireNonNull(Catalog.basic(profile.family(), job));
  }

  /** An adapter has every basic call, even where the subject behind it lacks one. */
  private RaceCall read(Operation operation, Row... rows) {
    return RaceCall.of(profile.throughAdapter(), operation, rows).orElseThrow();
  }

  /** The keys behind {@link Observation#lookups}. */
  public List<Object> lookedUp() {
    return lookedUp;
  }

  /** A new instance in the state from which the race starts. */
  public Object setUp() {
    Object instance = profile.subject().create();
    for (RaceCall call : prefix) {
      Object unused = call.make(instance);
    }
    return instance;
  }

  /**
   * Reads the size, the contents and each key, which empties a queue. It iterates before it looks
   * up, because a lookup may change the order. What it gives is not {@link #settled} yet.
   */
  public Observation read(Object instance, @Nullable Object[] results) {
    Object count = requireNonNull(size.make(instance));
    List<@Nullable Object> contents = contents(instance);
    @Nullable Object[] answers = new Object[lookups.size()];
    for (int i = 0; i < answers.length; i++) {
      answers[i] = lookups.get(i).make(instance);
    }
    return new Observation(Arrays.asList(results), count, contents, Arrays.asList(answers));
  }

  private List<@Nullable Object> contents(Object instance) {
    List<@Nullable Object> seen = new ArrayList<>();
    try {
      if (poll == null) {
        Iterator<?> all = Elements.iterator(instance);
        while (seen.size() < SafeValues.LIMIT && all.hasNext()) {
          seen.add(Traversals.copy(all.next()));
        }
      } else {
        Object head;
        while (seen.size() < SafeValues.LIMIT && (head = poll.invoke(instance)) != null) {
          seen.add(head);
        }
      }
      return seen;
    } catch (RuntimeException | Error e) {
      return List.of(SafeValues.thrown(e));
    }
  }

  /** The observation with none of the subject's own objects in it. */
  public Observation settled(Observation raw) {
    List<@Nullable Object> results = new ArrayList<>(calls.size());
    for (int i = 0; i < calls.size(); i++) {
      results.add(safe.result(calls.get(i), raw.results().get(i)));
    }
    return new Observation(
        results, raw.size(), safe.elements(raw.contents()), safe.elements(raw.lookups()));
  }

  /** Whether the oracle permits the reads of the observation on these contents. */
  boolean fits(Observation seen, List<Row> contents, Transitions transitions) {
    List<Step> steps = new ArrayList<>(List.of(size.step()));
    List<@Nullable Object> results = new ArrayList<>(List.of(seen.size()));
    if (poll == null) {
      steps.add(Step.of(Step.ROOT, basic(BasicCall.TRAVERSE)));
      results.add(seen.contents());
    } else {
      steps.addAll(Collections.nCopies(seen.contents().size() + 1, poll.step()));
      results.addAll(seen.contents());
      results.add(null);
    }
    lookups.forEach(lookup -> steps.add(lookup.step()));
    results.addAll(seen.lookups());
    return transitions.permitsAll(contents, steps, results);
  }

  /** What the reads would show of these contents, for people to compare with what they did. */
  Observation shownBy(List<Row> contents, List<@Nullable Object> results) {
    List<@Nullable Object> shown = new ArrayList<>();
    contents.forEach(row -> shown.add(elements.of(row)));
    if (poll != null && profile.order() != null) {
      shown.sort(profile.order());
    }
    List<@Nullable Object> answers = new ArrayList<>();
    lookedUp.forEach(key -> answers.add(elements.answer(shown, key)));
    return new Observation(results, contents.size(), shown, answers);
  }
}
