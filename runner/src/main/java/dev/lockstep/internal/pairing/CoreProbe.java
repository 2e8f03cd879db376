package dev.lockstep.internal.pairing;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.dialect.BasicPairings;
import dev.lockstep.internal.dialect.Conventions;
import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.dialect.Pairing;
import dev.lockstep.internal.dialect.PairingCandidate;
import dev.lockstep.internal.dialect.PairingCandidates;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.invocation.MemberChain;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the methods by which a subject that java.util cannot fill is filled and read back, and so
 * what kind of collection it is.
 */
public final class CoreProbe {
  private static final int SAMPLE = 12;

  /** By this size, a persistent collection has left the classes that it has for small ones. */
  private static final int GROWN = 100;

  /** With fewer distinct elements, two meanings could agree by chance. */
  static final int LEAST_DISTINCT = 32;

  private final Subject plain;
  private final Subject subject;
  private final Claims claims;
  private final Dialect dialect;
  private final Class<?> type;
  private final @Nullable Family knownFamily;

  /** Takes the kind of a builder, which is that of what it builds. */
  public CoreProbe(
      Subject plain, Class<?> type, Claims claims, Dialect dialect, @Nullable Family family) {
    this.plain = plain;
    this.subject = Instances.tracked(plain);
    this.type = type;
    this.claims = claims;
    this.dialect = dialect;
    this.knownFamily = Family.isJavaUtil(type) ? Families.of(type) : family;
  }

  /** Empty if java.util can fill the subject, or if nothing can. */
  public Optional<AdaptedCore> run() {
    if (Family.isJavaUtil(type)
        && (claims.like() != null || !refuses(() -> Subject.insert(subject.create(), "a", 1)))) {
      return Optional.empty();
    }
    List<PublicMember> members = PublicMember.of(type);
    List<PublicMember> sizes =
        members.stream()
            .filter(each -> means(each, "size") && each.parameters().isEmpty())
            .sorted(Comparator.comparing(each -> !each.name().equals("size")))
            .toList();
    List<AdaptedCore> found = new ArrayList<>();
    for (PublicMember insertion : insertions(members)) {
      for (PublicMember size : sizes) {
        attempt(size, insertion).flatMap(this::completed).ifPresent(found::add);
        if (!found.isEmpty() && rank(found.get(found.size() - 1)) == 0) {
          return Optional.of(found.get(found.size() - 1));
        }
      }
    }
    return found.stream().min(Comparator.comparingInt(CoreProbe::rank));
  }

  /** The best core can be traversed, and appends. */
  private static int rank(AdaptedCore core) {
    BasicPairings basic = core.pairings();
    return (basic.get(BasicCall.TRAVERSE).isPresent() ? 0 : 2)
        + (basic.get(BasicCall.INSERT).orElseThrow().meaning().id().equals("prepend") ? 1 : 0);
  }

  private static boolean refuses(Runnable change) {
    return Experiments.shows(
        () -> {
          try {
            change.run();
            return false;
          } catch (UnsupportedOperationException refused) {
            return true;
          }
        });
  }

  private boolean means(PublicMember member, String meaning) {
    return dialect.meaningsOf(member).contains(Catalog.meaning(meaning));
  }

  /** Those of a map come first, and then those that take any object or a primitive. */
  private List<PublicMember> insertions(List<PublicMember> members) {
    return members.stream()
        .filter(
            each ->
                switch (each.parameters().size()) {
                  case 1 -> takes(1) && (means(each, "add") || means(each, "prepend"));
                  case 2 -> takes(2) && means(each, "put");
                  default -> false;
                })
        .filter(
            each ->
                each.parameters().stream()
                    .noneMatch(
                        one ->
                            one.isArray()
                                || one == Map.class
                                || Iterable.class.isAssignableFrom(one)))
        .sorted(
            Comparator.comparing((PublicMember each) -> -each.parameters().size())
                .thenComparing(
                    each ->
                        !each.parameters().stream()
                            .allMatch(one -> one.isPrimitive() || one == Object.class)))
        .toList();
  }

  private Optional<AdaptedCore> attempt(PublicMember size, PublicMember insertion) {
    List<Class<?>> parameters = insertion.parameters();
    List<ElementType> valueTypes =
        parameters.size() == 1
            ? List.of(ElementType.INTEGER)
            : typesFor(parameters.get(1), claims.values());
    for (ElementType keys : typesFor(parameters.get(0), claims.keys())) {
      for (ElementType values :
          keys.distinct() < LEAST_DISTINCT ? List.<ElementType>of() : valueTypes) {
        Optional<AdaptedCore> core =
            Experiments.attempt(() -> grown(size, insertion, keys, values));
        if (core.isPresent()) {
          return core;
        }
      }
    }
    return Optional.empty();
  }

  private static List<ElementType> typesFor(Class<?> parameter, List<ElementType> claimed) {
    Class<?> boxed = MethodType.methodType(parameter).wrap().returnType();
    return claimed.isEmpty()
        ? ElementType.standingFor(boxed).stream().limit(3).toList()
        : claimed.stream().filter(each -> boxed.isAssignableFrom(each.type())).limit(1).toList();
  }

  private Optional<AdaptedCore> grown(
      PublicMember size, PublicMember insertion, ElementType keys, ElementType values) {
    boolean map = insertion.parameters().size() == 2;
    List<Row> items = new ArrayList<>(Experiments.items(keys, map ? values : null, SAMPLE, 0));
    Growth growth = new Growth(subject.makeEmpty(), size, insertion);
    if (growth.size() != 0 || !items.stream().allMatch(item -> growth.insert(item) == 1)) {
      return Optional.empty();
    }
    Row again = Row.of(items.get(3).key(), map ? values.nth(100) : null);
    boolean keyed = growth.insert(again) == 0;
    if (keyed) {
      items.set(3, again);
    } else {
      items.add(again);
    }
    Growth large = grownLarge(size, insertion, keys, values);
    if ((map && !keyed)
        || !suitsJavaUtil(growth, again)
        || new Growth(subject.makeEmpty(), size, insertion).size() != 0) {
      return Optional.empty();
    }
    List<Class<?>> types = large.commonTypes();
    List<PublicMember> members = PublicMember.of(types);
    Optional<FirstTraversal> traversal =
        FirstTraversal.find(members, dialect, growth.latest(), items, map);
    Family family = family(map, keyed, traversal.orElse(null), members, large.style());
    boolean javaUtil = Family.isJavaUtil(type) && large.style() == Adaptation.Style.PERSISTENT;
    Profile bare =
        new Profile(
            subject,
            type,
            family,
            List.of(keys),
            List.of(values),
            Traits.NONE,
            null,
            Set.of(),
            Integer.MAX_VALUE,
            List.of(),
            null,
            new Adaptation(types.get(0), large.style(), javaUtil, UnaryOperator.identity(), plain),
            null);
    boolean prepends =
        family.isSequence() && traversal.filter(FirstTraversal::reversed).isPresent();
    List<Pairing> basic = new ArrayList<>();
    basic.add(
        Pairing.unread(candidate(members, insertion, map ? "put" : prepends ? "prepend" : "add")));
    basic.add(
        new Pairing(
            candidate(members, size, "size"), ElementReader.Plain.AS_IS, ResultForm.PLAIN, null));
    traversal.map(FirstTraversal::pairing).ifPresent(basic::add);
    return Optional.of(
        new AdaptedCore(
            bare,
            members,
            basic,
            Family.isJavaUtil(type) || (keyed && tellsZerosApart(size, insertion, keys, values))));
  }

  private Growth grownLarge(
      PublicMember size, PublicMember insertion, ElementType keys, ElementType values) {
    Growth growth = new Growth(subject.makeEmpty(), size, insertion);
    try {
      Experiments.items(keys, values, Math.min(GROWN, keys.distinct()), 0).forEach(growth::insert);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException fullOrFaulty) {
      // Probing for a bound tells which.
    }
    return growth;
  }

  /** A collection of java.util counts as persistent only if java.util can change nothing in it. */
  private boolean suitsJavaUtil(Growth growth, Row held) {
    if (!Family.isJavaUtil(type)) {
      return true;
    } else if (growth.style() != Adaptation.Style.PERSISTENT) {
      return !subject.takesContents();
    }
    Object filled = growth.latest();
    return refuses(() -> Subject.insert(filled, held.key(), held.value()))
        && (!(filled instanceof List) || refuses(() -> Unchecked.list(filled).set(0, held.key())));
  }

  private boolean tellsZerosApart(
      PublicMember size, PublicMember insertion, ElementType keys, ElementType values) {
    if (keys.type() != Double.class && keys.type() != Float.class) {
      return false;
    }
    Growth growth = new Growth(subject.makeEmpty(), size, insertion);
    List<Object> zeros = keys.type() == Double.class ? List.of(0.0, -0.0) : List.of(0f, -0f);
    return zeros.stream().allMatch(zero -> growth.insert(Row.of(zero, values.nth(0))) == 1);
  }

  private Family family(
      boolean map,
      boolean keyed,
      @Nullable FirstTraversal traversal,
      List<PublicMember> members,
      Adaptation.Style style) {
    if (knownFamily != null) {
      return knownFamily;
    }
    boolean polls =
        members.stream().anyMatch(each -> means(each, "poll") && each.parameters().isEmpty());
    return Families.matching(
        map ? 2 : 1,
        keyed,
        traversal != null && (traversal.inOrder() || traversal.reversed()),
        polls && style == Adaptation.Style.MUTABLE);
  }

  private static PairingCandidate candidate(
      List<PublicMember> members, PublicMember like, String id) {
    PublicMember common =
        members.stream()
            .filter(each -> each.signature().equals(like.signature()))
            .findFirst()
            .orElseThrow();
    Meaning meaning = Catalog.meaning(id);
    return new PairingCandidate(new MemberChain(common), meaning, meaning.shapes().get(0));
  }

  /** With its lookups and its removal; empty if nothing can show what it holds. */
  private Optional<AdaptedCore> completed(AdaptedCore core) {
    Profile profile = core.profile();
    List<PairingCandidate> candidates =
        PairingCandidates.of(
            core.members().stream()
                .filter(each -> Stream.of("traverse", "size").noneMatch(job -> means(each, job)))
                .toList(),
            dialect,
            profile);
    Set<String> labels =
        candidates.stream()
            .filter(
                each -> BasicPairings.mayBeBasic(each) && each.meaning().effect() != Effect.INSERT)
            .map(PairingCandidate::label)
            .collect(Collectors.toSet());
    List<Pairing> basic = new ArrayList<>(core.basic());
    basic.addAll(
        new PairingProbe(profile, dialect, new Conventions(null, core.takesNegativeZero()))
            .confirmed(candidates.stream().filter(each -> labels.contains(each.label())).toList()));
    AdaptedCore complete =
        new AdaptedCore(core.bare(), core.members(), basic, core.takesNegativeZero());
    return complete.pairings().isLegible(profile.family())
        ? Optional.of(complete)
        : Optional.empty();
  }

  private boolean takes(int columns) {
    return knownFamily == null || knownFamily.columns() == columns;
  }
}
