package dev.lockstep.internal.unmodelled;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.subject.Profile;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The types of a subject's rows, and what its type variables stand for. */
public final class SubjectTypes {
  private final Class<?> declared;
  private final boolean persistent;
  private final List<List<ElementType>> columns;
  private final List<PublicMember> callable;
  private final Map<Type, GenericType> variables;

  /**
   * Resolves the variables by the parameters of the insertion, which are one for each column.
   *
   * @param callable the methods that may be called to make an argument
   */
  public SubjectTypes(Profile profile, MethodInventory methods, List<PublicMember> callable) {
    Method insertion = methods.insertion();
    this.declared = methods.type();
    this.columns = IntStream.range(0, profile.family().columns()).mapToObj(profile::types).toList();
    this.callable = callable;
    this.persistent = profile.isPersistent();
    TypeVariable<?>[] own = declared.getTypeParameters();
    // Each variable of the class is followed through the supertypes under its own number.
    Map<Type, GenericType> numbered =
        with(IntStream.range(0, own.length).mapToObj(GenericType::ofColumn).toList());
    List<GenericType> meant = new ArrayList<>();
    for (int i = 0; i < own.length; i++) {
      meant.add(GenericType.of(own[i], Map.of()));
      for (int column = columns.size() - 1; column >= 0; column--) {
        if (GenericType.ofColumn(i)
            .equals(numbered.get(insertion.getGenericParameterTypes()[column]))) {
          meant.set(i, GenericType.ofColumn(column));
        }
      }
    }
    this.variables = with(meant);
  }

  private Map<Type, GenericType> with(List<GenericType> arguments) {
    return new GenericType(declared, arguments, GenericType.NO_COLUMN).variables();
  }

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static boolean isBoxed(Class<?> type) {
    return MethodType.methodType(type).hasWrappers();
  }

  Class<?> declared() {
    return declared;
  }

  boolean isPersistent() {
    return persistent;
  }

  int columns() {
    return columns.size();
  }

  List<PublicMember> callable() {
    return callable;
  }

  Map<Type, GenericType> variables() {
    return variables;
  }

  /** Whether a place of that type can take whatever stands in the column. */
  boolean fits(int column, Class<?> place) {
    return columns.get(column).stream().allMatch(each -> place.isAssignableFrom(each.type()));
  }

  /** The first column that fits the type, or {@link GenericType#NO_COLUMN}. */
  int columnOf(Class<?> type) {
    return IntStream.range(0, columns.size())
        .filter(column -> fits(column, type))
        .findFirst()
        .orElse(GenericType.NO_COLUMN);
  }
}
