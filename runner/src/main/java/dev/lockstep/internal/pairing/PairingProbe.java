package dev.lockstep.internal.pairing;

import dev.lockstep.internal.dialect.Conventions;
import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.dialect.ElementReaders;
import dev.lockstep.internal.dialect.Pairing;
import dev.lockstep.internal.dialect.PairingCandidate;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.invocation.Invocation;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.ParameterRole;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.pairing.PairingTrial.Verdict;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the one meaning, among those that its name suggests, that a method is seen to have. Each
 * situation is tried with three sets of keys. A meaning shows in all of them and a fault seldom
 * does, so two of the three decide, and the fault is left for the search to report.
 */
final class PairingProbe {
  private static final int TRIALS = 3;

  private final Profile profile;
  private final Dialect dialect;
  private final Conventions conventions;
  private final Map<String, Set<Situation>> hanging = new HashMap<>();

  PairingProbe(Profile profile, Dialect dialect, Conventions conventions) {
    this.profile = profile;
    this.dialect = dialect;
    this.conventions = conventions;
  }

  /** At most one pairing for each call. */
  List<Pairing> confirmed(List<PairingCandidate> candidates) {
    return candidates.stream()
        .collect(
            Collectors.groupingBy(PairingCandidate::label, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(rivals -> theOne(rivals).or(() -> asStated(rivals)).stream())
        .toList();
  }

  private Optional<Pairing> theOne(List<PairingCandidate> rivals) {
    Map<Meaning, Pairing> fitting = new LinkedHashMap<>();
    for (PairingCandidate rival : rivals) {
      if (!fitting.containsKey(rival.meaning())) {
        confirm(rival).ifPresent(pairing -> fitting.put(rival.meaning(), pairing));
      }
    }
    List<Pairing> left = new ArrayList<>(fitting.values());
    if (left.size() > 1) {
      left.removeIf(each -> each.meaning().is(Meaning.Fact.FALLBACK));
    }
    if (left.size() > 1) {
      left.removeIf(each -> !fits(each, List.of(Situation.TIE), false));
    }
    return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
  }

  private Optional<Pairing> confirm(PairingCandidate candidate) {
    Pairing unread = Pairing.unread(candidate);
    boolean needsResult = needsResult(candidate);
    if (!needsResult && !fits(unread, Situation.BASIC, false)) {
      return Optional.empty();
    }
    List<Pairing> readings = readings(candidate);
    List<Situation> situations =
        Stream.concat(Situation.BASIC.stream(), Stream.of(Situation.NONE)).toList();
    // Of truth values, two forms may each fit most trials, so one that fits all comes first.
    return Stream.of(true, false)
        .flatMap(
            always ->
                readings.stream()
                    .filter(each -> fits(each, situations, always))
                    .findFirst()
                    .stream())
        .findFirst()
        .or(() -> Optional.of(unread).filter(each -> !needsResult));
  }

  private static boolean needsResult(PairingCandidate candidate) {
    // Only the result shows which head a queue has given up, or that a parameter is a default.
    return candidate.roles().contains(ParameterRole.DEFAULT)
        || candidate.meaning().effect() == Effect.READ
        || candidate.invocation().traverses()
        || candidate.meaning().law() == Law.QUEUE_HEAD;
  }

  /** Every way in which the candidate's result might be meant. */
  private List<Pairing> readings(PairingCandidate candidate) {
    Invocation invocation = candidate.invocation();
    List<ResultForm> forms =
        candidate.roles().contains(ParameterRole.DEFAULT)
            ? List.of(ResultForm.VALUE, ResultForm.NEW_VALUE)
            : invocation.traverses()
                ? List.of(ResultForm.KEY, ResultForm.ENTRY, ResultForm.VALUE)
                : candidate.meaning().results();
    if (Pairing.returnsNext(candidate, profile)
        || (!invocation.traverses() && invocation.chain().last().resultType() == void.class)) {
      return List.of();
    }
    boolean parts = forms.stream().anyMatch(ResultForm::mayBeAbsent);
    Object absent = parts && !invocation.traverses() ? observed(candidate, Situation.ABSENT) : null;
    List<ElementReader> readers =
        parts ? ElementReaders.of(invocation, observed(candidate, Situation.PRESENT)) : List.of();
    List<Pairing> readings = new ArrayList<>();
    for (ResultForm form : forms) {
      for (ElementReader reader :
          form.mayBeAbsent() ? readers : List.of(ElementReader.Plain.AS_IS)) {
        readings.add(new Pairing(candidate, reader, form, null));
        if (absent != null && form.mayBeAbsent() && Literals.hasLiteral(absent)) {
          readings.add(new Pairing(candidate, reader, form, absent));
        }
      }
    }
    return readings;
  }

  private @Nullable Object observed(PairingCandidate candidate, Situation situation) {
    return trial(new Pairing(candidate, Pairing.unread(candidate).reader(), ResultForm.RAW, null))
        .run(situation, 0)
        .value();
  }

  private PairingTrial trial(Pairing pairing) {
    return new PairingTrial(
        profile,
        pairing.operation(profile, conventions),
        hanging.computeIfAbsent(
            pairing.candidate().label(), label -> EnumSet.noneOf(Situation.class)));
  }

  /** Whether some situation speaks for the pairing, and none against it. */
  private boolean fits(Pairing pairing, List<Situation> situations, boolean always) {
    PairingTrial trial = trial(pairing);
    boolean confirmed = false;
    for (Situation situation : situations) {
      int fitting = 0;
      int idle = 0;
      int differing = 0;
      for (int i = 0; i < TRIALS && (always || fitting + idle < 2); i++) {
        Verdict verdict = trial.run(situation, i).verdict();
        fitting += verdict == Verdict.FITS ? 1 : 0;
        idle += verdict == Verdict.FITS_IDLY ? 1 : 0;
        differing += verdict == Verdict.DIFFERS ? 1 : 0;
        if (differing > (always ? 0 : 1)) {
          return false;
        }
      }
      // A call without elements may do no work at all, and so fits a method that crashes on any.
      confirmed |= situation != Situation.NONE && fitting > 0 && fitting + idle > 1;
    }
    // Some meanings have work to do only among equal elements.
    return confirmed
        || (!situations.contains(Situation.TIE)
            && !profile.family().isKeyed()
            && fits(pairing, List.of(Situation.TIE), always));
  }

  /** What the user has stated stands though the probe fails, as that may be the very fault. */
  private Optional<Pairing> asStated(List<PairingCandidate> rivals) {
    return rivals.stream()
        .filter(
            each ->
                dialect.isStated(each.member())
                    && dialect.meaningsOf(each.member()).contains(each.meaning()))
        .filter(each -> each.invocation().chain().members().size() == 1)
        .flatMap(
            each -> needsResult(each) ? readings(each).stream() : Stream.of(Pairing.unread(each)))
        .map(each -> Map.entry(each, verdicts(each)))
        .filter(each -> !each.getValue().isEmpty())
        .max(
            Comparator.comparingInt(
                each -> -Collections.frequency(each.getValue(), Verdict.DIFFERS)))
        .map(Map.Entry::getKey);
  }

  private List<Verdict> verdicts(Pairing pairing) {
    PairingTrial trial = trial(pairing);
    return Situation.BASIC.stream()
        .map(situation -> trial.run(situation, 0).verdict())
        .filter(each -> each != Verdict.SAYS_NOTHING)
        .toList();
  }
}
