package dev.lockstep.internal.dialect;

import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.ParameterRole;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lists all that the methods of one subject may mean, by their names and parameters alone. */
public final class PairingCandidates {
  private PairingCandidates() {}

  /** The candidates that start with these members, and that suit the subject. */
  public static List<PairingCandidate> of(
      List<PublicMember> members, Dialect dialect, Profile profile) {
    List<PairingCandidate> candidates = new ArrayList<>();
    for (PublicMember member : members) {
      for (Invocations.Suggestion suggestion : Invocations.startingWith(member, dialect)) {
        for (List<ParameterRole> roles : suggestion.meaning().shapes()) {
          PairingCandidate candidate =
              new PairingCandidate(suggestion.invocation(), suggestion.meaning(), roles);
          if (fitsParameters(candidate, profile) && fitsSubject(candidate, profile)) {
            candidates.add(candidate);
          }
        }
      }
    }
    return candidates;
  }

  private static boolean fitsParameters(PairingCandidate candidate, Profile profile) {
    List<ParameterRole> roles = candidate.roles();
    List<Class<?>> types = candidate.invocation().parameters();
    // A parameter that takes any object is for an element, unless the method compares.
    boolean anyObject =
        roles.contains(ParameterRole.SIBLING)
            && types.contains(Object.class)
            && candidate.meaning().shapes().size() > 1;
    return roles.size() == types.size()
        && !anyObject
        && IntStream.range(0, roles.size())
            .allMatch(i -> OwnArguments.suits(roles.get(i), types.get(i), profile));
  }

  private static boolean fitsSubject(PairingCandidate candidate, Profile profile) {
    Meaning meaning = candidate.meaning();
    // Nothing says which of a library's own calls count as a use of an entry.
    boolean mayCountAsUse =
        OrderRule.readsReorder(profile)
            && candidate.roles().stream()
                .anyMatch(role -> role != ParameterRole.INDEX && role != ParameterRole.HINT);
    boolean trimsText =
        meaning.law(profile.family()) == Law.UPKEEP
            && CharSequence.class.isAssignableFrom(profile.type());
    boolean writes = meaning.effect() != Effect.READ;
    return FamilyDefinition.of(profile.family()).meanings().contains(meaning)
        && !mayCountAsUse
        && !trimsText
        && !(writes && profile.isFrozen())
        && !(writes && profile.isPersistent() && !Pairing.returnsNext(candidate, profile));
  }
}
