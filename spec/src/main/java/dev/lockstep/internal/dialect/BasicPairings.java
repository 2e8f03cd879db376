package dev.lockstep.internal.dialect;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.meaning.ParameterRole;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pairings that fill and inspect a subject which java.util cannot fill. They stand in for the
 * basic operations, and its {@link Adapter} calls them.
 */
public final class BasicPairings {
  /** What a basic call is for, with the meanings that will do for it, the best first. */
  public enum Job {
    INSERT("put", "add", "prepend"),
    SIZE("size"),
    TRAVERSE("traverse"),
    CONTAINS("contains"),
    GET("get", "get-present"),
    AT("at"),
    REMOVE("poll", "remove", "remove-at", "remove-first", "remove-last");

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<String> meanings;

    Job(String... meanings) {
      this.meanings = List.of(meanings);
    }
  }

  private final Map<Job, Pairing> byJob = new EnumMap<>(Job.class);
  private final Kind kind;

  /** Takes the best of the pairings for each job, and of two that are as good the earlier. */
  public BasicPairings(Kind kind, List<Pairing> pairings) {
    this.kind = kind;
    for (Job job : Job.values()) {
      pairings.stream()
          .filter(each -> does(job, each))
          .min(
              Comparator.<Pairing>comparingInt(each -> job.meanings.indexOf(each.meaning().id()))
                  .thenComparing(each -> job == Job.TRAVERSE && each.form() == ResultForm.KEY)
                  .thenComparing(each -> each.invocation().chain().members().size())
                  .thenComparing(each -> each.candidate().roles().size()))
          .ifPresent(best -> byJob.put(job, best));
    }
  }

  /** Whether a pairing with the candidate's meaning and parameters could be a basic one. */
  public static boolean mayBeBasic(PairingCandidate candidate) {
    return Stream.of(Job.values()).anyMatch(job -> job.meanings.contains(candidate.meaning().id()))
        && !candidate.roles().contains(ParameterRole.FUNCTION);
  }

  private boolean does(Job job, Pairing pairing) {
    return job.meanings.contains(pairing.meaning().id())
        && mayBeBasic(pairing.candidate())
        && switch (job) {
          case TRAVERSE -> pairing.form() != ResultForm.VALUE;
          case GET -> pairing.form() == ResultForm.VALUE;
          default -> pairing.invocation().chain().members().size() == 1;
        };
  }

  public Optional<Pairing> get(Job job) {
    return Optional.ofNullable(byJob.get(job));
  }

  /** The operation of java.util that does the job; empty if this kind has none. */
  public Optional<Operation> original(Job job) {
    boolean map = kind == Kind.MAP;
    return switch (job) {
      case INSERT -> Optional.of(Catalog.insertion(kind));
      case REMOVE -> Optional.of(Catalog.removal(kind));
      case SIZE -> Catalog.find(map ? "map.size()" : "collection.size()");
      case TRAVERSE -> Catalog.find(map ? "map.entrySet.iterator()" : "collection.iterator()");
      case CONTAINS ->
          Catalog.find(map ? "map.containsKey(anyKey)" : "collection.contains(anyElement)");
      case GET -> Catalog.find("map.get(anyKey)");
      case AT -> Catalog.find("list.get(index)").filter(each -> kind == Kind.LIST);
    };
  }

  /**
   * Makes a basic call directly, on what stands behind the adapter. The value is its default too.
   */
  @Nullable Object call(
      Job job, Adapter adapter, Profile profile, @Nullable Object key, @Nullable Object value) {
    Pairing pairing = get(job).orElseThrow(UnsupportedOperationException::new);
    List<ParameterRole> roles = pairing.candidate().roles();
    @Nullable Object[] arguments = new Object[roles.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          switch (roles.get(i)) {
            case KEY -> key;
            case FALSE -> false;
            case INDEX -> 0;
            default -> value;
          };
    }
    return pairing.call(
        adapter,
        arguments,
        Pairing.returnsNext(pairing.candidate(), profile) ? profile.adaptation() : null);
  }
}
