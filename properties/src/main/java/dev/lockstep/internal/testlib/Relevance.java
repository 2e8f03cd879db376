package dev.lockstep.internal.testlib;

import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Decides which tests mean anything for a subject with these traits. */
final class Relevance {
  /** The most that one test adds to the instance that it starts with. */
  private static final int GROWTH = 5;

  private static final int LARGEST_START = 3;

  private final List<Predicate<TestlibCase>> exclusions = new ArrayList<>();

  Relevance(Profile profile) {
    excludeBySize(profile);
    excludeByTrait(profile);
    excludeOverreach(profile);
  }

  boolean applies(TestlibCase test) {
    return exclusions.stream().noneMatch(exclusion -> exclusion.test(test));
  }

  private void excludeBySize(Profile profile) {
    boolean fillable = profile.subject().takesContents() || !profile.refusesResizing();
    int limit = profile.sizeLimit();
    Predicate<TestlibCase> grows =
        titled("Add|Put|Offer|Compute|Merge|ListIterator|SubList|Creation");
    exclude(
        profile.has(Profile.Habit.PREFILLED) || !Generators.suffice(profile, Generators.SAMPLES),
        test -> true);
    exclude(new Generators(profile).mayBeEvicted(), test -> true);
    exclude(!fillable, titled("Creation").or(test -> test.size() > 0 || test.isOfRange()));
    exclude(
        limit < Integer.MAX_VALUE,
        test ->
            limit
                < (grows.test(test) ? test.size() + GROWTH : LARGEST_START)
                    + (test.isOfRange() ? Generators.WITH_MARGINS - Generators.SAMPLES : 0));
    // What a factory makes of duplicates is its own affair.
    exclude(profile.subject().takesContents(), titled("(Set|Map)CreationTester.*Duplicates"));
  }

  private void excludeByTrait(Profile profile) {
    exclude(
        profile.comparesByIdentity() || profile.hasElementsWithoutEquals(),
        titled("HashCode|Equals|Serializ|Reserialize")
            .or(test -> test.view().contains("reserialized")));
    exclude(
        profile.has(Trait.UNIQUE_ELEMENTS),
        titled(
            "[dD]uplicate|countIgnored|^List.*Present|SomePresent|ListIterator_fully|ReplaceAll"));
    exclude(profile.has(Trait.UNIQUE_VALUES), titled("ReplaceAll|containsDuplicates"));
    // Testlib reads a map's contents by collecting its entries, and looks at them afterwards.
    exclude(
        profile.has(Trait.REUSES_ENTRIES),
        test -> !test.isOfMapView() || test.view().contains("entrySet"));
    // These traverse a second time while the first iterator is in use.
    exclude(
        profile.has(Trait.REUSES_ITERATORS), titled("_self|OrderRemove|ListIterator_(full|unmod)"));
    exclude(profile.has(Trait.NO_ITERATOR), titled("^Queue|Size|IsEmpty|Equals").negate());
    exclude(
        profile.has(Trait.SNAPSHOT_ITERATORS),
        titled("ListIterator_fully|NotImmutable|originalListSet"));
  }

  /** Tests that the JDK's own collections fail, for asking what no Javadoc asks. */
  private void excludeOverreach(Profile profile) {
    exclude(
        ConcurrentMap.class.isAssignableFrom(profile.type()),
        titled("^CollectionAdd").and(test -> test.view().contains("entrySet")));
    // It reads entries again after a later removal, when Map.Entry no longer says what they hold.
    exclude(
        true, titled("unknownOrderRemoveSupported").and(test -> test.view().contains("entrySet")));
    // Null has its rank like any key, and that is outside most ranges.
    exclude(profile.has(Trait.NULL_KEYS), titled("[nN]ull").and(TestlibCase::isOfRange));
    // A map that holds no null values need only refuse one that it would have to store.
    exclude(!profile.has(Trait.NULL_VALUES), titled("MergeNullValue"));
  }

  private void exclude(boolean when, Predicate<TestlibCase> tests) {
    if (when) {
      exclusions.add(tests);
    }
  }

  private static Predicate<TestlibCase> titled(String regex) {
    Pattern pattern = Pattern.compile(regex);
    // Thousands of tests share a few hundred titles.
    Map<String, Boolean> answers = new HashMap<>();
    return test -> answers.computeIfAbsent(test.title(), title -> pattern.matcher(title).find());
  }
}
