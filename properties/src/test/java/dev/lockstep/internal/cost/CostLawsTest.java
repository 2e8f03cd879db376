package dev.lockstep.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.nio.file.Path;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("JdkObsolete")
@Tag("slow")
public class CostLawsTest {
  @TempDir Path folder;

  @Test
  void soundClassesPassTheLawsThatApplyToThem() {
    assertSound(HashMap::new, Law.CONSTANT_LOOKUP, Law.LOGARITHMIC_COLLISIONS, Law.RETENTION);
    assertSound(HashSet::new, Law.CONSTANT_LOOKUP, Law.LOGARITHMIC_COLLISIONS, Law.RETENTION);
    assertSound(TreeMap::new, Law.LOGARITHMIC_LOOKUP, Law.RETENTION);
    assertSound(ConcurrentSkipListMap::new, Law.LOGARITHMIC_LOOKUP, Law.RETENTION);
    assertSound(CopyOnWriteArraySet::new, Law.RETENTION);
    assertSound(ArrayDeque::new, Law.RETENTION);
    assertSound(Collections::emptyMap);
  }

  @Test
  void aTableThatNeverGrowsBreaksConstantLookup() throws Exception {
    Finding finding = check(FixedTable.class).get(0);
    assertThat(finding.id()).isEqualTo("constant-lookup/contains");
    assertReproduces(finding, FixedTable.class, HashSet.class);
  }

  @Test
  void aScanBreaksLogarithmicLookup() {
    assertThat(check(ScanningTree.class))
        .extracting(Finding::id)
        .containsExactly("logarithmic-lookup/contains");
  }

  @Test
  void soDoesAScanForAKeyThatIsAbsent() throws Exception {
    Finding finding = check(ScansAfterAMiss.class).get(0);
    assertThat(finding.id()).isEqualTo("logarithmic-lookup/contains");
    assertReproduces(finding, ScansAfterAMiss.class, TreeSet.class);
  }

  @Test
  void aTreeOfCollisionsDoesNotExcuseIgnoringTheHash() {
    assertThat(check(OneBucket.class))
        .extracting(Finding::id)
        .containsExactly("constant-lookup/contains");
  }

  @Test
  void linearCollisionsAreANoteUnlessPromised() {
    assertThat(check(Hashtable.class))
        .extracting(finding -> finding.level() + " " + finding.id())
        .containsExactly("note logarithmic-collisions/containsKey");
    assertThat(check(Hashtable.class, "logarithmic-collisions"))
        .extracting(Finding::level)
        .containsExactly(Level.PROMISE);
  }

  @Test
  void aPromiseHoldsEvenASetThatNeverHashes() {
    assertThat(check(CopyOnWriteArraySet.class, "constant-lookup"))
        .extracting(Finding::id)
        .containsExactly("constant-lookup/contains");
  }

  @Test
  void aSubjectBuiltFromContentsIsMeasuredToo() throws Exception {
    Subject subject =
        new Subject(
            "copy",
            "Map.copyOf($contents)",
            Subject.Input.MAP,
            map -> Map.copyOf(Unchecked.map(map)));
    List<Finding> findings = CostLaws.check(Profiler.profile(subject, Claims.NONE));
    assertThat(findings).extracting(Finding::law).containsExactly("logarithmic-collisions");
    assertThat(run(findings.get(0).reproducer())).isEqualTo(1);
  }

  @Test
  void rememberingARemovedValueBreaksRetention() throws Exception {
    List<Finding> findings = check(Hoarder.class);
    assertThat(findings).extracting(Finding::id).containsExactly("retention/remove");
    assertThat(findings.get(0).actual()).isEqualTo("1 of 40");
    assertReproduces(findings.get(0), Hoarder.class, HashMap.class);
  }

  private static void assertSound(Supplier<?> factory, Law... laws) {
    Profile profile = Profiler.profile(Subject.of("subject", null, factory), Claims.NONE);
    assertThat(new CostLaws(profile).applicable()).containsExactly(laws);
    assertThat(CostLaws.check(profile)).isEmpty();
  }

  private static List<Finding> check(Class<?> type, String... traits) {
    Subject subject =
        Stream.of(type.getConstructors())
            .filter(constructor -> constructor.getParameterCount() == 0)
            .map(Subject::of)
            .findFirst()
            .orElseThrow();
    Claims claims = Claims.parse(null, List.of(traits), List.of(), List.of(), List.of());
    return CostLaws.check(Profiler.profile(subject, claims));
  }

  private void assertReproduces(Finding finding, Class<?> faulty, Class<?> sound) throws Exception {
    assertThat(run(finding.reproducer())).isEqualTo(1);
    String repaired =
        finding.reproducer().replace("new " + faulty.getSimpleName(), "new " + sound.getName());
    assertThat(run(repaired)).isZero();
  }

  private int run(String source) throws Exception {
    return CostReproducers.run(source, folder);
  }

  /** Eight buckets, however much it holds. */
  public static class FixedTable<E> extends AbstractSet<E> {
    private final List<List<E>> buckets =
        Stream.<List<E>>generate(ArrayList::new).limit(8).toList();

    @Override
    public boolean add(E element) {
      return !contains(element) && bucket(element).add(element);
    }

    @Override
    public boolean contains(Object element) {
      return bucket(element).contains(element);
    }

    @Override
    public Iterator<E> iterator() {
      return buckets.stream().flatMap(List::stream).iterator();
    }

    @Override
    public int size() {
      return buckets.stream().mapToInt(List::size).sum();
    }

    private List<E> bucket(Object element) {
      return buckets.get(element.hashCode() & 7);
    }
  }

  public static class ScanningTree<E> extends TreeSet<E> {
    @Override
    public boolean contains(Object element) {
      return stream().anyMatch(element::equals);
    }
  }

  public static class ScansAfterAMiss<E> extends TreeSet<E> {
    @Override
    public boolean contains(Object element) {
      return super.contains(element) || stream().anyMatch(element::equals);
    }
  }

  /**
   * Asks for the hash and drops it. Its one bucket is a tree for the elements that can be sorted.
   */
  public static class OneBucket<E> extends AbstractSet<E> {
    private final Collection<E> sorted = new TreeSet<>();
    private final Collection<E> others = new ArrayList<>();

    @Override
    public boolean add(E element) {
      return !contains(element) && bucket(element).add(element);
    }

    @Override
    public boolean contains(Object element) {
      return bucket(element).contains(element);
    }

    @Override
    public Iterator<E> iterator() {
      return Stream.concat(sorted.stream(), others.stream()).iterator();
    }

    @Override
    public int size() {
      return sorted.size() + others.size();
    }

    private Collection<E> bucket(Object element) {
      int unused = element.hashCode();
      return element instanceof Comparable ? sorted : others;
    }
  }

  public static class Hoarder<K, V> extends HashMap<K, V> {
    Object last;

    @Override
    public V remove(Object key) {
      V value = super.remove(key);
      last = value;
      return value;
    }
  }
}
