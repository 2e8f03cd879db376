package dev.lockstep.internal.unmodelled;

import dev.lockstep.internal.invocation.PublicMember;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Stream;

/**
 * Reads from a declaration whether a call might close the subject, wait, or reach outside the JVM.
 */
public final class Safety {
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[a-z\\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[_$\\d]+");

  private static final Pattern ALARMING =
      Pattern.compile(
          "\\b(close|shut|shutdown|dispose|destroy|terminate|release|free|unmap|deallocate|finalize"
              + "|exit|halt|kill|abort|stop|cancel|gc"
              + "|open|reopen|connect|disconnect|flush|sync|fsync|save|(re)?load(?! factor)|^store"
              + "|persist|(?<!on )write|read(?! only)|(de)?serialize|export|import|upload|download|fetch"
              + "|send|post|publish|mail|email|commit|rollback|checkpoint|backup|restore|spill|unlink"
              + "|print|println|dump|log|stdout|stderr|console"
              + "|files?|path|disk|dir|directory|folder|socket|url|uri|http|remote|server|database|db"
              + "|exec|execute|launch|spawn|^start|restart|schedule|submit|threads?|async|parallel|par"
              + "|await|wait|sleep|park|block|blocking|lock|unlock|acquire|notify)\\b");

  /** A question such as {@code isClosed()} or {@code isOpen()} does nothing of what it names. */
  private static final Pattern QUESTION = Pattern.compile("(is|has)[A-Z].*");

  private static final Pattern UNGUARDED =
      Pattern.compile(
          "(?i:lazy|lazily|unsafe|unchecked|internal|nocheck|deferred)|^(raw|begin)|Raw|^_|\\$");

  /** The names of the types, with their subtypes, by which a call reaches outside or waits. */
  private static final Pattern OUTSIDE =
      Pattern.compile(
          "javax\\..*|java\\.(net|nio|sql|rmi|awt|lang\\.foreign|util\\.logging|util\\.concurrent\\.locks)\\..*"
              + "|java\\.io\\.(?!Serializable|Externalizable).*|java\\.time\\.Duration"
              + "|java\\.lang\\.(AutoCloseable|Process.*|ClassLoader|Thread.*|InterruptedException)"
              + "|java\\.util\\.concurrent\\.(Executor|ThreadFactory|TimeUnit|TimeoutException)");

  private Safety() {}

  /** Whether nothing in its name, its parameters, its result or its exceptions warns against it. */
  public static boolean allows(Executable call) {
    Class<?> owner = call.getDeclaringClass();
    Class<?> result = call instanceof Method method ? method.getReturnType() : owner;
    String name = call instanceof Method ? call.getName() : owner.getSimpleName();
    boolean asks = result == boolean.class && QUESTION.matcher(name).matches();
    String words = WORD_START.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    // A subject that can be closed may well return itself, or take another of its class.
    return (asks || !ALARMING.matcher(words).find())
        && Stream.of(call.getParameterTypes(), call.getExceptionTypes(), new Class<?>[] {result})
            .flatMap(Stream::of)
            .noneMatch(type -> isOutside(type) && !(type == owner && call instanceof Method));
  }

  /** Whether its name says that it skips checks, or leaves work for another call to finish. */
  public static boolean trustsItsCaller(Method method) {
    // Compilers of other languages leave such names for their own use.
    return method.getName().contains("$$")
        || (method.getReturnType().isPrimitive()
            && !QUESTION.matcher(method.getName()).matches()
            && UNGUARDED.matcher(method.getName()).find());
  }

  static boolean isOutside(Class<?> type) {
    if (type.isArray()) {
      return isOutside(type.componentType());
    }
    return !BaseStream.class.isAssignableFrom(type)
        && PublicMember.supertypes(type).stream()
            .anyMatch(each -> OUTSIDE.matcher(each.getName()).matches());
  }
}
