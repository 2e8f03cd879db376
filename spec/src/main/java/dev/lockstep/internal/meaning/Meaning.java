package dev.lockstep.internal.meaning;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that a library's own method can mean. Its id is what users and reports call it. */
public final class Meaning {
  /** Facts about a meaning that decide where it is tried. */
  public enum Fact {
    /** It counts on the order of traversal. */
    POSITIONAL,
    /** It gives an order of its own choice, so it suits no sorted collection. */
    REORDERS,
    /** It can be asked of a view of the keys or the values too. */
    ON_VIEWS,
    /** Its call is a traversal. */
    TRAVERSES,
    /** Its traversal may come in any order. */
    ANY_ORDER,
    /** It is taken only where no other meaning fits, as it says less than those. */
    FALLBACK
  }

  private final String id;
  private final String text;
  private final Effect effect;
  private final Law law;
  private final Function<ReferenceCall, @Nullable Object> action;
  private final List<List<ParameterRole>> shapes = new ArrayList<>();
  private final Set<Fact> facts = EnumSet.noneOf(Fact.class);
  private final Set<Mark> marks = EnumSet.noneOf(Mark.class);
  private List<ResultForm> results = List.of();
  private Predicate<ReferenceCall> defined = call -> true;
  private Concurrency concurrency = Concurrency.NOTHING;

  /** The action gives the row that it found, null if none, a list of rows, or a plain result. */
  public Meaning(
      String id,
      String text,
      Effect effect,
      Law law,
      Function<ReferenceCall, @Nullable Object> action) {
    this.id = id;
    this.text = text;
    this.effect = effect;
    this.law = law;
    this.action = action;
  }

  /** Adds a list of parameters that such a method may have. Without one, it takes none. */
  public Meaning taking(ParameterRole... roles) {
    shapes.add(List.of(roles));
    if (Stream.of(roles)
        .anyMatch(role -> role == ParameterRole.KEYS || role == ParameterRole.MAPPINGS)) {
      shapes.add(
          Stream.of(roles)
              .map(role -> role.param() == Param.ROWS ? ParameterRole.SIBLING : role)
              .toList());
    }
    return this;
  }

  /** The forms that its result may have, the likeliest first. */
  public Meaning giving(ResultForm... forms) {
    results = List.of(forms);
    return this;
  }

  public Meaning when(Predicate<ReferenceCall> condition) {
    defined = defined.and(condition);
    return this;
  }

  public Meaning with(Fact... more) {
    facts.addAll(List.of(more));
    return this;
  }

  public Meaning marked(Mark... more) {
    marks.addAll(List.of(more));
    return this;
  }

  public Meaning inRaces(Concurrency promise) {
    concurrency = promise;
    return this;
  }

  public String id() {
    return id;
  }

  /** What it does, for the manual. */
  public String text() {
    return text;
  }

  public Law law() {
    return law;
  }

  public Effect effect() {
    return effect;
  }

  /** In a map or a set, whatever rests on positions is under one law. */
  public Law law(Family family) {
    return is(Fact.POSITIONAL) && family.isKeyed() && !is(Fact.TRAVERSES) ? Law.INDEXED_ORDER : law;
  }

  public List<List<ParameterRole>> shapes() {
    return shapes.isEmpty() ? List.of(List.of()) : shapes;
  }

  public List<ResultForm> results() {
    return results;
  }

  public boolean is(Fact fact) {
    return facts.contains(fact);
  }

  public Set<Mark> marks() {
    return marks;
  }

  /** The reference of a map or a set finds a position only by a search. */
  public Set<Mark> marks(Family family) {
    Set<Mark> all = EnumSet.noneOf(Mark.class);
    all.addAll(marks);
    if (is(Fact.POSITIONAL) && family.isKeyed()) {
      all.add(Mark.LINEAR);
    }
    return all;
  }

  public Concurrency concurrency() {
    return concurrency;
  }

  /** Whether the call is one that libraries agree on. None is made with a bad index, for one. */
  public boolean isDefined(ReferenceCall call) {
    Profile profile = call.call().profile();
    boolean placed = call.handle().isOrdered() && (profile.family().isKeyed() || call.isList());
    return (!is(Fact.POSITIONAL) || placed)
        && (!is(Fact.REORDERS) || profile.order() == null)
        && (!call.has(ParameterRole.INDEX) || isWithin(call.index(), call.size() - 1))
        && (!call.has(ParameterRole.POSITION) || isWithin(call.index(), call.size()))
        && (!call.has(ParameterRole.SECOND_POSITION) || isWithin(call.secondIndex(), call.size()))
        && defined.test(call);
  }

  private static boolean isWithin(int index, int greatest) {
    return index >= 0 && index <= greatest;
  }

  public @Nullable Object apply(ReferenceCall call) {
    return action.apply(call);
  }

  @Override
  public String toString() {
    return id;
  }
}
