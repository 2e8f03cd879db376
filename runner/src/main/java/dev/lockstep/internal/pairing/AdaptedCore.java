package dev.lockstep.internal.pairing;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.dialect.BasicPairings;
import dev.lockstep.internal.dialect.Conventions;
import dev.lockstep.internal.dialect.PairedBasics;
import dev.lockstep.internal.dialect.Pairing;
import dev.lockstep.internal.dialect.Repertoires;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A subject that is filled through its own methods, before its traits are known.
 *
 * @param bare a profile with only what the basic calls need; its subject has no adapter
 * @param members those that every instance has
 */
public record AdaptedCore(
    Profile bare, List<PublicMember> members, List<Pairing> basic, boolean takesNegativeZero) {
  /** The profile whose instances stand behind adapters, and which has the basic operations. */
  public Profile profile() {
    Adaptation adaptation = requireNonNull(bare.adaptation());
    UnaryOperator<Object> adapter = PairedBasics.adapter(bare, pairings());
    Subject given = bare.subject();
    Profile adapted =
        new Profile(
            new Subject(
                given.name(),
                given.source(),
                given.input(),
                contents -> adapter.apply(given.factory().apply(contents))),
            bare.type(),
            bare.family(),
            bare.keys(),
            bare.values(),
            pairings().get(BasicCall.TRAVERSE).isPresent()
                ? Traits.NONE
                : Traits.NONE.with(Trait.NO_ITERATOR, Traits.Origin.INFERRED, 0),
            null,
            Set.of(),
            Integer.MAX_VALUE,
            List.of(),
            null,
            new Adaptation(
                adaptation.declared(),
                adaptation.style(),
                adaptation.javaUtil(),
                adapter,
                adaptation.plain()),
            null);
    return adapted.with(
        Repertoires.of(
            adapted, basic, new Conventions(null, takesNegativeZero), List.of(), List.of()));
  }

  BasicPairings pairings() {
    return new BasicPairings(basic);
  }

  /** The type of the elements that the insertion's parameter at that place takes. */
  public Class<?> parameter(int place) {
    return pairings().get(BasicCall.INSERT).orElseThrow().invocation().parameters().get(place);
  }
}
