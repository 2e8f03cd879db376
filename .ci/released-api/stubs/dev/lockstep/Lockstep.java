package dev.lockstep;

import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.state.ActionChainArbitrary;
import org.junit.jupiter.api.DynamicTest;

public final class Lockstep<T> {
  private Lockstep() {}

  public static native <T> Lockstep<T> of(Supplier<T> factory);

  public static native <T extends Map<?, ?>> Lockstep<T> fromMap(
      Function<Map<Object, Object>, T> factory);

  public static native <T extends Collection<?>> Lockstep<T> fromList(
      Function<List<Object>, T> factory);

  public native Lockstep<T> like(Class<?> type);

  public native Lockstep<T> trait(String... traits);

  public native Lockstep<T> noTrait(String... traits);

  public native Lockstep<T> keys(Class<?> type);

  public native Lockstep<T> keys(Arbitrary<?> keys);

  public native Lockstep<T> values(Class<?> type);

  public native Lockstep<T> values(Arbitrary<?> values);

  public native Lockstep<T> seed(long seed);

  public native Lockstep<T> budget(long steps);

  public native Lockstep<T> budget(Duration time);

  public native Lockstep<T> strict();

  public native Lockstep<T> baseline(Path file);

  public native Report report();

  public native void verify();

  public native Stream<DynamicTest> tests();

  public native ActionChainArbitrary<Pair<T>> actions();

  // Since 0.2.0.

  public native Lockstep<T> noLaw(String... laws);

  public native Lockstep<T> pair(String... pairings);

  public native Lockstep<T> query(
      String call, BiFunction<? super T, Inputs, ?> onSubject, Function<Inputs, ?> meaning);

  public native Lockstep<T> change(
      String call, BiFunction<? super T, Inputs, ?> onSubject, Function<Inputs, ?> meaning);

  public native Lockstep<T> command(
      String call, BiConsumer<? super T, Inputs> onSubject, Consumer<Inputs> meaning);

  public native Lockstep<T> invariant(String call, Predicate<? super T> holds);

  public native Lockstep<T> named(String configuration);
}
