package dev.lockstep.internal.source;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Twin;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Signature;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that a printed program declares. */
final class DeclaredTypes {
  private static final Pattern LITERAL_ARGUMENTS =
      Pattern.compile("(<>)?\\(([-\\d.f, ]|true|false)*\\)");

  private final Class<?> subjectType;
  private final Class<?> key;
  private final Class<?> value;
  private final boolean map;

  DeclaredTypes(Profile profile, List<Row> items) {
    this.subjectType = profile.type();
    this.map = profile.family().hasValues();
    this.key = common(items.stream().map(Row::key), profile.keys().get(0));
    this.value = common(items.stream().map(Row::value), profile.values().get(0));
  }

  private static Class<?> common(Stream<@Nullable Object> values, ElementType otherwise) {
    List<Class<?>> classes =
        values
            .filter(Objects::nonNull)
            .<Class<?>>map(each -> declaredClass(each, otherwise))
            .distinct()
            .toList();
    return classes.isEmpty()
        ? otherwise.type()
        : classes.size() == 1 ? classes.get(0) : Object.class;
  }

  private static Class<?> declaredClass(Object element, ElementType type) {
    if (element instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    } else if (element instanceof Twin) {
      return Twin.class;
    }
    return Literals.hasLiteral(element) ? element.getClass() : type.type();
  }

  /** The interface that a handle's variable has. */
  static Class<?> declared(Handle handle) {
    return handle.type() == ConcurrentMap.class ? Map.class : handle.type();
  }

  String generic(Class<?> type, Projection projection) {
    String both = Literals.typeName(key) + ", " + Literals.typeName(value);
    String arguments =
        Map.class.isAssignableFrom(type) || type == Map.Entry.class
            ? both
            : projection == Projection.ENTRIES
                ? "Map.Entry<" + both + ">"
                : Literals.typeName(projection == Projection.KEYS ? key : value);
    return Literals.typeName(type) + "<" + arguments + ">";
  }

  /** Whether a constructor call of the subject's class can be assigned without a cast. */
  boolean fitConstructor() {
    return fits(key, 0) && (!map || fits(value, 1));
  }

  /** Whether the expression is a constructor call whose arguments say nothing of types. */
  boolean isPlainConstruction(String source) {
    return Stream.of(Literals.typeName(subjectType), "" + subjectType.getCanonicalName())
        .map(name -> "new " + name)
        .anyMatch(
            start ->
                source.startsWith(start)
                    && LITERAL_ARGUMENTS.matcher(source.substring(start.length())).matches());
  }

  private boolean fits(Class<?> used, int position) {
    Type argument = Signature.argument(subjectType, position);
    return argument == null
        || argument == used
        || (argument instanceof TypeVariable
            && Signature.bound(subjectType, position).isAssignableFrom(used));
  }

  /** The library's own type that a handle's variable has; null if it has an interface's. */
  static @Nullable Class<?> adapted(Handle handle) {
    Adaptation adaptation = handle.store().profile().adaptation();
    return adaptation != null && handle.has(Facet.WHOLE) ? adaptation.declared() : null;
  }

  /** The class or the interface of a handle's variable. */
  static Class<?> variable(Handle handle) {
    return Objects.requireNonNullElse(adapted(handle), declared(handle));
  }
}
