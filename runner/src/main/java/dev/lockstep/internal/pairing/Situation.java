package dev.lockstep.internal.pairing;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The arguments with which a probe tries a method. They are few and plain, with no zero, no end of
 * a list and no full table, so that they tell meanings apart and leave faults for the search.
 */
enum Situation {
  /** A key that is there, with its value. */
  PRESENT(2, 4),
  /** A key that is there, with another value. */
  CHANGED(1, 3),
  ABSENT(3, 5),
  /** For a call that takes many elements: all that are there. */
  ALL(2, 0),
  /** For such a call: all but one, and one of them with another value. */
  MOST(2, 0),
  /** For such a call: none. Libraries differ on what it then returns. */
  NONE(2, 0),
  /** Only to break a tie: an element that is there thrice, or a key that moves towards the end. */
  TIE(4, 6);

  /** At least so many elements are there before the call. */
  static final int HELD = 8;

  /** So many more keys may be given. */
  static final int SPARE = 3;

  static final List<Situation> BASIC = List.of(PRESENT, CHANGED, ABSENT, ALL, MOST);

  final int first;
  final int second;

  Situation(int first, int second) {
    this.first = first;
    this.second = second;
  }

  /** What to fill an instance with, out of these distinct items. */
  List<Row> contents(List<Row> items, Profile profile, Operation operation) {
    List<Row> held = new ArrayList<>(items.subList(0, items.size() - SPARE));
    if (operation.law() == Law.TRAVERSAL
        && profile.family().hasValues()
        && !profile.has(Trait.UNIQUE_VALUES)) {
      // A set of the values is not the values.
      held.set(7, Row.of(held.get(7).key(), held.get(3).value()));
    } else if (this == TIE && !profile.family().isKeyed()) {
      held.set(3, held.get(1));
      held.set(6, held.get(1));
    }
    return held;
  }

  /** The items of a call that takes many. */
  List<Row> many(List<Row> held, List<Row> spare) {
    return switch (this) {
      case PRESENT -> List.of(changed(held, spare), held.get(1));
      case CHANGED -> List.of(changed(held, spare), spare.get(0), held.get(2));
      case ABSENT -> List.of(Row.of(spare.get(0).key(), held.get(2).value()), spare.get(1));
      case ALL -> held;
      case MOST ->
          held.stream()
              .skip(1)
              .map(item -> item.equals(held.get(5)) ? changed(held, spare) : item)
              .toList();
      case NONE -> List.of();
      case TIE -> List.of(held.get(1));
    };
  }

  /** The items of any other call; empty if the situation adds nothing for it. */
  Optional<List<Row>> few(List<Row> held, List<Row> spare) {
    return switch (this) {
      case PRESENT -> Optional.of(List.of(held.get(5), spare.get(1)));
      case CHANGED -> Optional.of(List.of(changed(held, spare), spare.get(1)));
      case ABSENT -> Optional.of(spare.subList(0, 2));
      case ALL, MOST, NONE -> Optional.empty();
      case TIE -> Optional.of(List.of(held.get(1), spare.get(1)));
    };
  }

  private static Row changed(List<Row> held, List<Row> spare) {
    // Of truth values, every second one is the same.
    Row other =
        Objects.equals(spare.get(2).value(), held.get(5).value()) ? spare.get(1) : spare.get(2);
    return Row.of(held.get(5).key(), other.value());
  }
}
