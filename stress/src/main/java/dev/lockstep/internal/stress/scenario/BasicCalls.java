package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The plainest calls of a subject, against which every other operation is raced. The family names
 * most of them. The others are known by their signatures, and are left out where the subject's
 * interfaces lack them. No other generator of scenarios names an operation.
 */
final class BasicCalls {
  final Verb insert;
  final Verb remove;
  final Verb lookUp;
  final Verb iterate;
  final Verb contains;

  /** Takes out the element that it is given, wherever that is. */
  final Verb removeElement;

  /** Takes out as much as one call can. */
  final Verb clear;

  private final Profile profile;
  private final Map<String, Verb> bySignature = new HashMap<>();

  BasicCalls(Profile profile) {
    this.profile = profile;
    Handle whole = ViewSteps.whole(profile);
    Catalog.ALL.stream()
        .filter(each -> whole.has(each.facet()) && each.result() != Operation.Result.HANDLE)
        .forEach(each -> bySignature.putIfAbsent(each.signature(), Verb.of(each)));
    insert = basic(BasicCall.INSERT).orElseThrow();
    iterate = basic(BasicCall.TRAVERSE).orElseThrow();
    contains = basic(BasicCall.CONTAINS).orElseThrow();
    Verb removal = basic(BasicCall.REMOVE).orElseThrow();
    remove = bySignature.getOrDefault("remove(index)", removal);
    removeElement = bySignature.getOrDefault("remove(anyElement)", removal);
    clear = bySignature.getOrDefault("clear()", remove);
    lookUp =
        basic(BasicCall.GET)
            .or(() -> basic(BasicCall.AT))
            .orElse(bySignature.getOrDefault("peek()", contains));
  }

  private Optional<Verb> basic(BasicCall job) {
    return Optional.ofNullable(Catalog.basic(profile.family(), job)).map(Verb::of);
  }

  private List<CallTemplate> calls(Object key, String... signatures) {
    return Stream.of(signatures)
        .map(bySignature::get)
        .filter(Objects::nonNull)
        .map(verb -> verb.on(key))
        .toList();
  }

  /** Where the basic calls work on a head, the other end has code of its own. */
  private List<CallTemplate> atOtherEnd(Object key, String signature) {
    return profile.family().hasHead() ? calls(key, signature) : List.of();
  }

  /** The ways to insert: of this key, or at each end. */
  List<CallTemplate> insertions(Object key) {
    return Lists.join(
        List.of(insert.on(key)),
        Lists.join(calls(key, "add(position,element)"), atOtherEnd(key, "offerFirst(element)")));
  }

  /** The ways to remove: of this key, or at each end. */
  List<CallTemplate> removals(Object key, InitialState state) {
    return Lists.join(remove.atEachEnd(key, state.size()), atOtherEnd(key, "pollLast()"));
  }

  List<CallTemplate> writes(Object key, InitialState state) {
    return Lists.join(insertions(key), removals(key, state));
  }

  List<CallTemplate> lookups(Object key, InitialState state) {
    return Lists.join(lookUp.atEachEnd(key, state.size()), atOtherEnd(key, "peekLast()"));
  }

  List<CallTemplate> counts(Object key) {
    return calls(key, "isEmpty()", "size()");
  }

  /** The call that gives a present key another value, if an insertion does that. */
  List<CallTemplate> replacements(Object key) {
    return profile.family().isKeyed() && profile.family().hasValues()
        ? List.of(insert.on(key))
        : List.of();
  }

  /** The call that reads a key's value and writes it back changed, if there is one. */
  List<CallTemplate> updates(Object key) {
    return calls(key, "merge(key,value,merger)");
  }

  /** The calls that have to wait in this state, until another thread's lets them go on. */
  List<CallTemplate> waiting(InitialState state) {
    if (state.size() == 0) {
      return calls(state.absent(0), "take()", "poll.waiting()");
    }
    return state.size() == profile.traits().number(Trait.CAPACITY)
        ? calls(state.absent(0), "put(element)", "offer.waiting(element)")
        : List.of();
  }
}
