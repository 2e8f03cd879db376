package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.trace.CodeLocationTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.MethodCallTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.MethodReturnTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.ReadTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.SwitchEventTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.TracePoint;
import org.jspecify.annotations.Nullable;

/** One interleaving, cut into the stretches in which one call ran. */
final class RaceTrace {
  private static final String LOCKS = "java.util.concurrent.locks.";
  private static final Pattern ATOMIC =
      Pattern.compile("java\\.util\\.concurrent\\.atomic\\..*|.*\\.(Unsafe|VarHandle)");
  private static final Pattern CLOCK = Pattern.compile(".*\\.(nanoTime|currentTimeMillis)");
  private static final Pattern CHANCE =
      Pattern.compile(".*(Random\\w*\\.\\w+|\\.identityHashCode)");

  /**
   * A stretch.
   *
   * @param call its index in the scenario; past the last for the reads afterwards
   * @param accesses its reads and writes of shared memory, and its uses of locks
   */
  record Stretch(int call, List<CodeLocationTracePoint> accesses) {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final Set<Integer> returned = new HashSet<>();
  private final Map<Integer, Deque<CodeLocationTracePoint>> openCalls = new HashMap<>();

  /** For each call, the last step of its innermost method. */
  private final Map<Integer, CodeLocationTracePoint> latest = new HashMap<>();

  private final List<RaceCall> calls;

  /** For each call that another thread's came into, in their order, the methods that it was in. */
  private final Map<Integer, List<String>> interruptions = new LinkedHashMap<>();

  RaceTrace(List<TracePoint> points, Scenario scenario) {
    this.calls = scenario.calls();
    int threads = scenario.threads().size();
    int[] first = IntStream.rangeClosed(0, threads).map(scenario::firstCallOf).toArray();
    for (TracePoint point : points) {
      int thread = point.getIThread();
      if (thread >= 0 && thread < threads && point.getActorId() >= 0) {
        int call = first[thread] + point.getActorId();
        follow(point, call < first[thread + 1] ? call : first[threads]);
      }
    }
  }

  private void follow(TracePoint point, int call) {
    Deque<CodeLocationTracePoint> open = openCalls.computeIfAbsent(call, any -> new ArrayDeque<>());
    boolean continues = !stretches.isEmpty() && stretches.get(stretches.size() - 1).call() == call;
    if (point instanceof SwitchEventTracePoint && continues && call < calls.size()) {
      interruptions.putIfAbsent(call, methodsOf(open, latest.get(call)));
    }
    CodeLocationTracePoint left = point instanceof MethodReturnTracePoint ? open.poll() : null;
    boolean ends = left != null && open.isEmpty();
    if (left != null || point instanceof CodeLocationTracePoint) {
      latest.put(call, left == null ? (CodeLocationTracePoint) point : left);
    }
    boolean accesses = point instanceof CodeLocationTracePoint located && isAccess(located);
    if ((ends || accesses) && !continues) {
      stretches.add(new Stretch(call, new ArrayList<>()));
    }
    if (accesses) {
      stretches.get(stretches.size() - 1).accesses().add((CodeLocationTracePoint) point);
    } else if (ends) {
      returned.add(call);
    }
    if (point instanceof MethodCallTracePoint entered) {
      open.push(entered);
    }
  }

  /** The JDK's methods count only where the subject has none of its own. */
  private static List<String> methodsOf(
      Deque<CodeLocationTracePoint> open, @Nullable CodeLocationTracePoint latest) {
    // A call's place is in its caller. The outermost is Lincheck's own, and has none.
    List<String> all =
        Stream.concat(Stream.ofNullable(latest), open.stream().limit(Math.max(0, open.size() - 1)))
            .map(RaceTrace::methodOf)
            .filter(method -> !method.startsWith("."))
            .distinct()
            .toList();
    List<String> own = all.stream().filter(method -> !method.startsWith("java.")).toList();
    return own.isEmpty() ? all : own;
  }

  /** What goes on inside a lock of the JDK says less than the call of that lock. */
  private static boolean isAccess(CodeLocationTracePoint point) {
    String type = point.getClass().getSimpleName();
    boolean fetchesUnsafe =
        point instanceof ReadTracePoint read && read.getValueType().endsWith(".Unsafe");
    if (type.startsWith("Loop") || fetchesUnsafe || methodOf(point).startsWith(LOCKS)) {
      return false;
    }
    if (point instanceof MethodCallTracePoint call) {
      String owner = call.getClassName().replace('/', '.');
      return !call.getMethodName().equals("<init>")
          && (owner.startsWith(LOCKS) || ATOMIC.matcher(owner).matches());
    }
    return true;
  }

  private static String methodOf(CodeLocationTracePoint point) {
    StackTraceElement frame = point.getStackTraceElement();
    return frame.getClassName().replace('/', '.') + "." + frame.getMethodName();
  }

  List<Stretch> stretches() {
    return stretches;
  }

  boolean hasReturned(int call) {
    return returned.contains(call);
  }

  /**
   * A call that another thread's came into; {@link RaceVerdict#NO_CALL} if there is none. A basic
   * write comes last, as a faulty call may only have had to wait for its lock.
   */
  int interrupted() {
    return interruptions.keySet().stream()
        .min(Comparator.comparing(call -> calls.get(call).isBasic()))
        .orElse(RaceVerdict.NO_CALL);
  }

  /** The methods that the interrupted call was in. */
  List<String> methods() {
    return interruptions.getOrDefault(interrupted(), List.of());
  }

  /**
   * Whether Lincheck saw this call touch shared memory or a lock, which takes instrumented code.
   */
  boolean showsAccessBy(int call) {
    return stretches.stream().anyMatch(each -> each.call() == call && !each.accesses().isEmpty());
  }

  static boolean readsClock(List<TracePoint> points) {
    return hasCall(points, CLOCK);
  }

  static boolean takesChances(List<TracePoint> points) {
    return hasCall(points, CHANCE);
  }

  static boolean startsThread(List<TracePoint> points) {
    return hasCall(points, Pattern.compile(".*Thread\\.start"));
  }

  private static boolean hasCall(List<TracePoint> points, Pattern method) {
    return points.stream()
        .filter(MethodCallTracePoint.class::isInstance)
        .map(MethodCallTracePoint.class::cast)
        .map(call -> call.getClassName() + "." + call.getMethodName())
        .distinct()
        .anyMatch(method.asMatchPredicate());
  }
}
