package dev.lockstep.internal.testlib;

import com.google.common.collect.testing.AbstractTester;
import dev.lockstep.internal.element.Unchecked;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One of testlib's tests, on one view of a subject of one size. It can be run many times. */
public final class TestlibCase {
  private static final Pattern SIZE = Pattern.compile(" \\[collection size: (\\w+)]");
  private static final Pattern INTERFACE =
      Pattern.compile("^(Concurrent|Navigable|Sorted)?(Collection|Map|Set|List|Queue)");
  private static final Pattern NAVIGATION =
      Pattern.compile(
          "PollFirst|PollLast|First|Last|Lower|Floor|Ceiling|Higher|HeadMap|TailMap|SubMap|SubSet");
  private static final List<String> SIZES = List.of("zero", "one", "", "several");

  /** How the name of each suite begins. */
  static final String SUBJECT = "subject";

  static final Comparator<TestlibCase> ORDER =
      Comparator.comparing(TestlibCase::view)
          .thenComparingInt(TestlibCase::size)
          .thenComparing(TestlibCase::title);

  /** What the tests of one suite are run on. */
  record Place(String view, int size) {
    static Place of(String suite) {
      Matcher sizes = SIZE.matcher(suite);
      int size = sizes.find() ? SIZES.indexOf(sizes.group(1)) : 0;
      return new Place(sizes.replaceAll("").replace(SUBJECT, "").strip(), size);
    }
  }

  private final AbstractTester<?> test;
  private final String title;
  private final Place place;

  TestlibCase(AbstractTester<?> test, Place place) {
    this.test = test;
    this.title = tester() + "." + test.getTestMethodName();
    this.place = place;
  }

  /** Unique within a suite, such as {@code MapPutTester.testPut_supportedPresent[size 1]}. */
  public String name() {
    return title + "[" + (view().isEmpty() ? "" : view() + ", ") + "size " + size() + "]";
  }

  /** The class that holds the test, such as {@code MapPutTester}. */
  public String tester() {
    return test.getClass().getSimpleName();
  }

  /**
   * What the test threw, or null if it passed. Guards against nothing: see {@link TestlibRunner}.
   */
  public @Nullable Throwable run() {
    try {
      // A tester keeps its subject, and thousands of those could fill the heap. So a copy runs.
      AbstractTester<Object> copy = Unchecked.cast(test.getClass().getConstructor().newInstance());
      copy.setName(test.getTestMethodName());
      copy.init(test.getSubjectGenerator(), view());
      copy.runBare();
      return null;
    } catch (Throwable thrown) {
      return thrown;
    }
  }

  /** The call that is under test, named as the engine names it: {@code entrySet.remove}. */
  public String operation() {
    StringBuilder path = new StringBuilder();
    for (String word : view().split(" ", -1)) {
      path.append(
          switch (word) {
            case "keys" -> "keySet.";
            case "values", "entrySet", "subMap", "subSet" -> word + ".";
            case "descending" ->
                path.indexOf("keySet") < 0 && (tester().contains("Map") || isOfMapView())
                    ? "descendingMap."
                    : "descendingSet.";
            case "reserialized" -> "serialize.";
            default -> "";
          });
    }
    return path + call();
  }

  /** The tester and the method, which say what is tested but not on what. */
  String title() {
    return title;
  }

  /** Testlib's words for the view, such as {@code descending keys}; empty for the subject. */
  String view() {
    return place.view;
  }

  int size() {
    return place.size;
  }

  boolean isOfMapView() {
    return view().contains("keys") || view().contains("values") || view().contains("entrySet");
  }

  boolean isOfRange() {
    return view().contains("subMap") || view().contains("subSet");
  }

  /** The operation without the path to its view. */
  String call() {
    String topic = INTERFACE.matcher(tester()).replaceFirst("").replace("Tester", "");
    String method = title.substring(title.indexOf('.'));
    return switch (topic) {
      case "Creation" -> "create";
      case "Serialization", "SerializationEqual" -> "serialize";
      case "Iterator" ->
          method.matches(".*([rR]emoveAffects|RemoveSupported)\\w*")
              ? "iterator.remove"
              : "iterator";
      case "EntrySet" ->
          method.contains("SetValue")
              ? "entry.setValue"
              : method.contains("Remove") ? "entrySet.iterator.remove" : "entrySet.contains";
      case "Navigation" -> {
        Matcher named = NAVIGATION.matcher(method);
        yield named.find() ? uncapitalized(named.group()) : "navigate";
      }
      default -> uncapitalized(topic.replaceAll("(AtIndex|Entry)$", ""));
    };
  }

  private static String uncapitalized(String word) {
    return word.substring(0, 1).toLowerCase(Locale.ROOT) + word.substring(1);
  }
}
