package dev.lockstep.internal.load;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.NumberedElements;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.report.CannotCheckException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A lambda from an int that a user gave for {@code --keys} or {@code --values}.
 *
 * @param compiled a factory whose instance is a list that holds the lambda
 */
record ElementLambda(String source, CompiledFactory compiled) {
  private static final Pattern FORM =
      Pattern.compile("\\(?\\s*(?:int\\s+)?([\\w$]+)\\s*\\)?\\s*->\\s*(.*)", Pattern.DOTALL);

  /** The count for elements that take much memory, as those that grow with their number do. */
  private static final int FEW = 2048;

  private static final int MOST_BYTES = 1024;

  static boolean isOne(String text) {
    return text.contains("->") || text.contains("::");
  }

  static ElementLambda compile(String text, List<String> classPath) {
    String source = JavaText.oneLine(text);
    return new ElementLambda(
        source,
        FactoryCompiler.compile(
            "List.of((IntFunction<Object>) " + source + ")", "The lambda " + source, classPath));
  }

  ElementType type(ClassLoader loader) {
    Optional<ElementType> type;
    try {
      type = Watchdog.call(Watchdog.PATIENT, () -> instances(loader));
    } catch (CannotCheckException | CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw new CannotCheckException(
          "The lambda %s failed (%s). Make it return an element for each int from 0 up."
              .formatted(source, Literals.text(e)));
    }
    return type.orElseThrow(
        () ->
            new CannotCheckException(
                "The lambda "
                    + source
                    + " throws, or gives null or the same element, for nearly every int from 0 up. Make it return distinct elements."));
  }

  private Optional<ElementType> instances(ClassLoader loader) {
    List<IntFunction<@Nullable Object>> holder =
        Unchecked.cast(compiled.subject(source, loader, GuardPlanter::plant).create());
    IntFunction<@Nullable Object> watched =
        number -> {
          Guard.beat();
          return holder.get(0).apply(number);
        };
    return NumberedElements.of(
        null, watched, this::formula, isBulky(watched) ? FEW : NumberedElements.MOST);
  }

  private static boolean isBulky(IntFunction<@Nullable Object> function) {
    try {
      // The first call pays for loading classes.
      Object unused = function.apply(0);
      long before = HeapGuard.allocatedByThisThread();
      unused = function.apply(2 * FEW);
      return HeapGuard.allocatedByThisThread() - before > MOST_BYTES;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  /** The lambda's body with the number in it, or else a call of the lambda. */
  private String formula(String number) {
    Matcher form = FORM.matcher(source);
    if (form.matches()
        && !form.group(2).startsWith("{")
        && !JavaText.code(form.group(2)).contains("->")) {
      String body =
          JavaText.substitute(
              form.group(2), form.group(1), number.matches("\\w+") ? number : "(" + number + ")");
      return body.matches("(new )?[\\w.$<>]+\\(.*\\)") ? body : "(" + body + ")";
    }
    // Its parameter must not have the name of a loop's variable.
    String lambda = form.matches() ? JavaText.substitute(source, form.group(1), "$number") : source;
    return "made(" + number + ", " + lambda + ")";
  }
}
