package dev.lockstep.internal.unmodelled;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.MethodCounts;
import dev.lockstep.internal.subject.OwnMethods;
import dev.lockstep.internal.subject.Profile;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public instance methods of a subject, and which of them each operation calls. */
public final class MethodInventory {
  private static final Pattern CALL = Pattern.compile("\\$\\.(\\w+)\\(");
  private static final Set<String> OF_OBJECT = Set.of("equals(Object)", "hashCode()", "toString()");

  private final Repertoire repertoire;
  private final Handle whole;
  private final Operation insertion;
  private final Class<?> type;
  private final List<PublicMember> all;

  public MethodInventory(Profile profile) {
    this.repertoire = Repertoire.of(profile);
    this.whole =
        new Store(
                profile, Step.ROOT, profile.type(), References.empty(profile), Store.Origin.FACTORY)
            .whole();
    this.insertion = Repertoire.spelling(whole, Catalog.insertion(profile.family()));
    this.type = profile.updatesReturn() ? requireNonNull(insertion.receiverType()) : profile.type();
    this.all = PublicMember.of(type).stream().filter(each -> !each.isField()).toList();
  }

  /**
   * The type that every instance has. The versions of a persistent collection may be of several
   * classes.
   */
  Class<?> type() {
    return type;
  }

  public List<PublicMember> all() {
    return all;
  }

  /**
   * A method that takes one parameter for each column, and so tells what the type variables are.
   */
  Method insertion() {
    return (Method) calledBy(insertion).findFirst().orElseThrow().member();
  }

  /** Those that no operation with a reference is known to call. */
  public List<PublicMember> withoutMeaning() {
    Set<PublicMember> modelled =
        calledBy(
            Stream.concat(Catalog.of(whole.facets()).stream(), repertoire.operations().stream())
                .filter(each -> Repertoire.offers(whole, each)));
    return all.stream().filter(each -> !modelled.contains(each) || hasTwin(each)).toList();
  }

  /** Takes the operations that a run has really called on whole instances. */
  public MethodCounts counts(Set<Operation> called) {
    return new MethodCounts(all.size(), modelled(called).size(), calledBy(called.stream()).size());
  }

  /** What became of each method in such a run. */
  public OwnMethods.Listing listing(Set<Operation> called) {
    Set<String> modelled =
        modelled(called).stream().map(PublicMember::signature).collect(Collectors.toSet());
    Function<Stream<String>, List<String>> others =
        methods -> methods.filter(each -> !modelled.contains(each)).distinct().toList();
    OwnMethods.Listing known = repertoire.listing();
    return new OwnMethods.Listing(
        known.paired(),
        others.apply(known.unclear().stream()),
        others.apply(known.unknown().stream()),
        others.apply(calledBy(called.stream()).stream().map(PublicMember::signature).sorted()));
  }

  /** Names a method in the id of its operation. Two overloads may have the same short signature. */
  static String label(PublicMember method) {
    return method.parameters().stream()
        .map(Class::getTypeName)
        .collect(Collectors.joining(",", method.name() + "(", ")"));
  }

  /** A pairing names its method by the short signature, and so may be of either. */
  private boolean hasTwin(PublicMember method) {
    return method.overloaded()
        && all.stream()
            .anyMatch(
                each ->
                    !each.member().equals(method.member())
                        && each.name().equals(method.name())
                        && each.signature().equals(method.signature()));
  }

  private Set<PublicMember> modelled(Set<Operation> called) {
    return calledBy(called.stream().filter(each -> !each.is(Mark.UNMODELLED)));
  }

  private Set<PublicMember> calledBy(Stream<Operation> operations) {
    return operations.flatMap(this::calledBy).collect(Collectors.toSet());
  }

  private Stream<PublicMember> calledBy(Operation operation) {
    String id = operation.id();
    if (id.startsWith("own.")) {
      Function<PublicMember, String> naming =
          operation.is(Mark.UNMODELLED) ? MethodInventory::label : PublicMember::signature;
      return all.stream()
          .filter(
              each ->
                  id.startsWith(each.name(), "own.".length())
                      && id.startsWith("own." + naming.apply(each)))
          .limit(1);
    } else if (operation.is(Mark.UNBOUND)) {
      // A test that declares an operation gives only the name of its method.
      return all.stream().filter(each -> each.name().equals(operation.name())).limit(1);
    }
    String source = operation.source("$", place -> "x");
    return CALL.matcher(source)
        .results()
        .flatMap(
            call ->
                all.stream()
                    .filter(
                        each ->
                            each.name().equals(call.group(1))
                                && each.parameters().size() == arity(source.substring(call.end()))
                                && isOfJavaUtil(each, operation)));
  }

  /** An overload on primitives has the name and the arity too. */
  private boolean isOfJavaUtil(PublicMember method, Operation operation) {
    return OF_OBJECT.contains(method.signature())
        || (operation.is(Mark.REFLECTIVE)
            && method.parameters().stream().noneMatch(Class::isPrimitive))
        || PublicMember.supertypes(type).stream()
            .anyMatch(each -> each.getName().startsWith("java.") && method.isDeclaredBy(each));
  }

  /** Takes the Java that follows the opening bracket of a call. */
  private static int arity(String rest) {
    int commas = 0;
    for (int i = 0, depth = 0; depth >= 0; i++) {
      char next = rest.charAt(i);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      commas += depth == 0 && next == ',' ? 1 : 0;
    }
    return rest.startsWith(")") ? 0 : commas + 1;
  }
}
