package dev.lockstep.internal.meaning;

import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.vocabulary.Row;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a method returns. Libraries that agree on what a call does often differ in this. */
public enum ResultForm {
  /** Nothing that is checked. */
  IGNORED,
  /** Whatever it is, for a probe to look at. */
  RAW,
  /** The number or the truth value that the meaning gives. */
  PLAIN,
  /** The key, or the element, that the call found. */
  KEY,
  /** The value that the call found, before it changed anything. */
  VALUE,
  ENTRY,
  /** The value that the key has after the call. */
  NEW_VALUE,
  /** Whether the call found what it sought. */
  FOUND,
  NOT_FOUND,
  /** Whether the size has changed. */
  RESIZED,
  /** By how much the size has changed. */
  COUNT,
  /** Where the key first stood, or -1. */
  INDEX,
  /** Where the key last stood, or -1. */
  LAST_INDEX;

  /** What {@link #of} gives if nothing was found. Each library says that in its own way. */
  public static final Object ABSENT = new Object();

  /** Whether the result may be {@link #ABSENT}. */
  public boolean mayBeAbsent() {
    return this == KEY || this == VALUE || this == ENTRY || this == NEW_VALUE;
  }

  /** Makes the call on the reference, and gives its result in this form. */
  public @Nullable Object of(Meaning meaning, ReferenceCall call) {
    int sizeBefore = call.size();
    int index =
        this == INDEX
            ? call.indexOf(call.key())
            : this == LAST_INDEX ? call.list().lastIndexOf(call.key()) : 0;
    Object found = meaning.apply(call);
    return switch (this) {
      case IGNORED, RAW -> Expected.RETURNS;
      case PLAIN -> found;
      case KEY, VALUE, ENTRY -> found instanceof List<?> all ? parts(all) : part(found);
      case NEW_VALUE -> VALUE.part(call.find(call.key()));
      case FOUND -> found != null;
      case NOT_FOUND -> found == null;
      case RESIZED -> call.size() != sizeBefore;
      case COUNT -> Math.abs(call.size() - sizeBefore);
      case INDEX, LAST_INDEX -> index;
    };
  }

  /** As {@link #of}, for a walk that changes some elements: all that it must meet on the way. */
  public Expected ofWalk(Meaning meaning, ReferenceCall call) {
    List<@Nullable Object> met = parts(call.handle().rows());
    meaning.apply(call);
    return new Expected.Elements(met, false);
  }

  /** The key, the value or the entry of each row. */
  public List<@Nullable Object> parts(List<?> rows) {
    return new ArrayList<>(rows.stream().<@Nullable Object>map(this::part).toList());
  }

  private @Nullable Object part(@Nullable Object found) {
    if (!(found instanceof Row row)) {
      return ABSENT;
    }
    return this == KEY
        ? row.key()
        : this == VALUE ? row.value() : new SimpleImmutableEntry<>(row.key(), row.value());
  }

  /** As reports print it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
