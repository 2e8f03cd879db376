package dev.lockstep.internal.pairing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.internal.dialect.Conventions;
import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.dialect.Pairing;
import dev.lockstep.internal.dialect.PairingCandidate;
import dev.lockstep.internal.dialect.PairingCandidates;
import dev.lockstep.internal.dialect.Repertoires;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.invocation.CursorTraversal;
import dev.lockstep.internal.invocation.Invocation;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.PublicMethods;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a profile the operations for those of the subject's methods that java.util does not have.
 */
public final class OwnMethodProbe {
  private OwnMethodProbe() {}

  /** Takes the core of a subject that is filled through its own methods; otherwise null. */
  public static Profile addTo(Profile profile, @Nullable AdaptedCore core, Dialect dialect) {
    List<Class<?>> jdk = jdkTypes(profile);
    Predicate<PublicMember> isOwn =
        member ->
            (jdk.stream().noneMatch(member::isDeclaredBy) || givesVersion(member, profile))
                && !isCheckedByName(member, profile);
    List<PublicMember> members = core == null ? PublicMember.of(profile.type()) : core.members();
    List<PublicMember> own = members.stream().filter(isOwn).toList();
    List<PairingCandidate> candidates =
        new ArrayList<>(
            PairingCandidates.of(
                members.stream().filter(each -> isOwn.test(each) || returnsOwnType(each)).toList(),
                dialect,
                profile));
    candidates.removeIf(each -> !isOwn.test(each.member()) && !callsOwnMethod(each.invocation()));
    if (profile.keys().get(0).distinct() < CoreProbe.LEAST_DISTINCT) {
      candidates.clear();
    }
    boolean takesNegativeZero = core == null || core.takesNegativeZero();
    Conventions conventions =
        new Conventions(missing(profile, dialect, candidates), takesNegativeZero);
    List<Pairing> pairings =
        new ArrayList<>(new PairingProbe(profile, dialect, conventions).confirmed(candidates));
    for (Pairing basic : core == null ? List.<Pairing>of() : core.basic()) {
      if (isOwn.test(basic.candidate().member())
          && pairings.stream()
              .noneMatch(each -> each.candidate().label().equals(basic.candidate().label()))) {
        pairings.add(basic);
      }
    }
    Set<PublicMember> paired =
        pairings.stream().map(each -> each.candidate().member()).collect(Collectors.toSet());
    dialect.requireUsed(profile.type(), own, paired::contains);
    Set<PublicMember> tried =
        candidates.stream().map(PairingCandidate::member).collect(Collectors.toSet());
    Map<Boolean, List<String>> unchecked =
        own.stream()
            .filter(each -> !paired.contains(each) && !each.isField())
            .collect(
                Collectors.partitioningBy(
                    tried::contains,
                    Collectors.mapping(PublicMember::signature, Collectors.toList())));
    Profile complete =
        profile.with(
            Repertoires.of(
                profile,
                pairings,
                conventions,
                requireNonNull(unchecked.get(true)),
                requireNonNull(unchecked.get(false))));
    return OpeningProbe.refined(complete, pairings);
  }

  /**
   * The JDK's types whose methods are checked as theirs, or are not the subject's to answer for.
   */
  private static List<Class<?>> jdkTypes(Profile profile) {
    boolean ofTheJdk = isOfTheJdk(profile.type());
    return !profile.isJavaUtil()
        ? List.of()
        : PublicMember.supertypes(profile.type()).stream()
            .filter(
                type ->
                    isOfTheJdk(type) && (type.isInterface() || !ofTheJdk || type == Stack.class))
            .toList();
  }

  /** An update may take the place of a method of java.util that returns any object, as put does. */
  private static boolean givesVersion(PublicMember member, Profile profile) {
    Adaptation adaptation = profile.adaptation();
    return adaptation != null && adaptation.declared().isAssignableFrom(member.resultType());
  }

  private static boolean isOfTheJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  /** The tables of java.util have these, though no interface of Java 17 does. */
  private static boolean isCheckedByName(PublicMember member, Profile profile) {
    PublicMethods named = PublicMethods.of(profile.type());
    boolean sequenced =
        profile.isJavaUtil()
            && named.isSequenced(true)
            && named.has(member.name())
            && member.parameters().stream().noneMatch(Class::isPrimitive);
    return sequenced
        || member.signature().equals("clone()")
        || (profile.isJavaUtil()
            && List.of("toString()", "hashCode()", "equals(Object)").contains(member.signature()));
  }

  /** A view or an iterator of java.util may be declared as a type that has methods of its own. */
  private static boolean returnsOwnType(PublicMember member) {
    return !member.resultType().isPrimitive()
        && !member.resultType().isArray()
        && !isOfTheJdk(member.resultType());
  }

  private static boolean callsOwnMethod(Invocation invocation) {
    List<PublicMember> called = new ArrayList<>(invocation.chain().members());
    if (invocation instanceof CursorTraversal cursor && cursor.edit() == null) {
      called.add(requireNonNullElse(cursor.backward(), cursor.forward()).step());
    }
    return called.stream()
        .skip(1)
        .anyMatch(
            member ->
                PublicMember.supertypes(member.owner()).stream()
                    .filter(OwnMethodProbe::isOfTheJdk)
                    .noneMatch(member::isDeclaredBy));
  }

  /** What a map of numbers gives for an absent key, which is also what a sum starts from. */
  private static @Nullable Object missing(
      Profile profile, Dialect dialect, List<PairingCandidate> candidates) {
    if (!profile.family().hasValues()
        || !(profile.values().get(0).nth(0) instanceof Number sample)
        || !Literals.hasLiteral(sample)) {
      return null;
    }
    PairingProbe probe = new PairingProbe(profile, dialect, new Conventions(null, false));
    // A map whose only lookup is that of java.util shows the number in its other results.
    return Stream.of("get", "remove", "put")
        .map(id -> candidates.stream().filter(each -> each.meaning().id().equals(id)).toList())
        .flatMap(some -> probe.confirmed(some).stream())
        .map(Pairing::absent)
        .filter(sample.getClass()::isInstance)
        .findFirst()
        .orElseGet(() -> KeyFamily.narrow(0, sample.getClass()));
  }
}
