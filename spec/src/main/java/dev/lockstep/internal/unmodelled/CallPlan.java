package dev.lockstep.internal.unmodelled;

import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.unmodelled.Material.Need;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method, with a way to make its arguments out of what a step gives. */
public record CallPlan(
    PublicMember method,
    Options options,
    List<Need> needs,
    Function<Material, List<Expression>> arguments) {
  /**
   * What the declared types leave open.
   *
   * @param keyFirst whether the first number is a key, where keys are numbers of its type
   * @param siblings whether a collection is another instance of the subject, where one will do
   */
  public record Options(boolean keyFirst, boolean siblings) {}

  /** Thrown in place of a call for which the library would not make an argument. */
  public static final class UnmadeArgumentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private UnmadeArgumentException(Throwable cause) {
      super(cause);
    }
  }

  /** Empty if some argument cannot be made. */
  public static Optional<CallPlan> of(PublicMember method, SubjectTypes types, Options options) {
    ArgumentPlanner planner = new ArgumentPlanner(types, options);
    return planner
        .arguments((Method) method.member(), types.variables())
        .map(arguments -> new CallPlan(method, options, planner.needs(), arguments));
  }

  public boolean needs(Need need) {
    return needs.contains(need);
  }

  int count(Need need) {
    return Collections.frequency(needs, need);
  }

  @Nullable Object invoke(Object receiver, Material material) {
    @Nullable Object[] values;
    try {
      values = Expression.values(arguments.apply(material)).toArray();
    } catch (RuntimeException | AssertionError unmade) {
      throw new UnmadeArgumentException(unmade);
    }
    return method.invoke(receiver, values);
  }

  String source(String receiver, Material material) {
    // A call by reflection spares a reproducer the checked exceptions.
    boolean reflective =
        Stream.of(((Method) method.member()).getExceptionTypes())
            .anyMatch(each -> !RuntimeException.class.isAssignableFrom(each));
    return new PublicMember(
            method.owner(), method.member(), false, method.ambiguous() || reflective)
        .source(
            receiver,
            Expression.sources(
                method.parameters(), method.overloaded(), arguments.apply(material)));
  }
}
