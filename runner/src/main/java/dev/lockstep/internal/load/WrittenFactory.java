package dev.lockstep.internal.load;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.source.ReflectiveCalls;
import dev.lockstep.internal.subject.Subject;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A factory as a test wrote it. A lambda cannot be asked for its source, so that is read from the
 * place where it was passed. Reproducers need it, and a baseline tells configurations apart by it.
 */
public final class WrittenFactory {
  private static final Pattern TEST_FRAMEWORK =
      Pattern.compile("(org\\.junit|junit|org\\.testng|net\\.jqwik)\\.");

  /** Stands among the arguments of a call for what the factory is given. */
  private static final Object CONTENTS = new Object();

  private final LambdaReader.@Nullable StaticCall call;
  private final String place;

  private WrittenFactory(LambdaReader.@Nullable StaticCall call, String place) {
    this.call = call;
    this.place = place;
  }

  /** Call it from the static method of {@code api} that was given the factory. */
  public static WrittenFactory passedTo(Class<?> api, Object factory, boolean takesContents) {
    List<StackFrame> callers =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(
                frames ->
                    frames
                        .dropWhile(frame -> frame.getDeclaringClass() != api)
                        .dropWhile(frame -> frame.getDeclaringClass() == api)
                        .takeWhile(
                            frame -> !TEST_FRAMEWORK.matcher(frame.getClassName()).lookingAt())
                        .filter(frame -> frame.getDeclaringClass().getClassLoader() != null)
                        .toList());
    if (callers.isEmpty()) {
      return new WrittenFactory(null, "a test");
    }
    Optional<LambdaReader> reader = LambdaReader.at(callers.get(0), api);
    List<@Nullable Object> captured = LambdaReader.captured(factory);
    List<Object> inputs = new ArrayList<>();
    captured.forEach(value -> inputs.addAll(isLiteral(value) ? List.of(value) : List.of()));
    boolean writable = inputs.size() == captured.size();
    if (takesContents) {
      inputs.add(CONTENTS);
    }
    return new WrittenFactory(
        reader.filter(each -> writable).flatMap(each -> each.call(inputs)).orElse(null),
        place(
            callers.get(callers.size() - 1),
            reader.map(LambdaReader::earlierUses).orElse(0L),
            captured));
  }

  private static boolean isLiteral(@Nullable Object value) {
    return value != null && Literals.hasLiteral(value);
  }

  /** It has no line and no lambda's number in it, as those change with every edit of the test. */
  private static String place(StackFrame test, long earlierUses, List<@Nullable Object> captured) {
    return test.getClassName().replaceFirst(".*\\.", "")
        + "."
        + test.getMethodName().replaceFirst("lambda\\$(.*)\\$\\d+", "$1")
        + captured.stream().map(WrittenFactory::inBrief).collect(Collectors.joining(", ", "(", ")"))
        + (earlierUses == 0 ? "" : ", check " + (earlierUses + 1));
  }

  private static String inBrief(@Nullable Object value) {
    if (value == null || isLiteral(value)) {
      return Literals.source(value);
    }
    return value.getClass().isHidden() ? "a function" : value.getClass().getSimpleName();
  }

  /**
   * The Java that makes what the factory does; null if that cannot be written.
   *
   * @param result the class of its instances
   */
  public @Nullable String source(Class<?> result) {
    if (call == null) {
      return null;
    }
    // The contents have other static types in a reproducer, which could select another overload.
    return call.arguments().contains(CONTENTS)
        ? ReflectiveCalls.reflective(call.target(), arguments(call, Subject.CONTENTS), result)
        : ReflectiveCalls.source(call.target(), arguments(call, ""), result);
  }

  /** What tells it from other factories of the class; empty for the plain constructor. */
  public String label() {
    if (call == null || call.target().isSynthetic()) {
      return "made in " + place;
    }
    Executable target = call.target();
    String owner = target.getDeclaringClass().getSimpleName();
    String arguments = "(" + arguments(call, "contents") + ")";
    if (target instanceof Constructor) {
      return call.arguments().isEmpty() ? "" : "new " + owner + arguments;
    }
    return owner + "." + target.getName() + arguments;
  }

  @SuppressWarnings("ReferenceEquality") // The marker is known by its identity.
  private static String arguments(LambdaReader.StaticCall call, String contents) {
    return call.arguments().stream()
        .map(each -> each == CONTENTS ? contents : Literals.source(each))
        .collect(Collectors.joining(", "));
  }
}
