package dev.lockstep.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.meaning.ParameterRole;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Family;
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

  private final Map<BasicCall, Pairing> byJob = new EnumMap<>(BasicCall.class);

  /** Takes the best of the pairings for each job, and of two that are as good the earlier. */
  public BasicPairings(List<Pairing> pairings) {
    for (BasicCall job : BasicCall.values()) {
      pairings.stream()
          .filter(each -> does(job, each))
          .min(
              Comparator.<Pairing>comparingInt(each -> job.meanings().indexOf(each.meaning().id()))
                  .thenComparing(each -> job == BasicCall.TRAVERSE && each.form() == ResultForm.KEY)
                  .thenComparing(each -> each.invocation().chain().members().size())
                  .thenComparing(each -> each.candidate().roles().size()))
          .ifPresent(best -> byJob.put(job, best));
    }
  }

  /** Whether a pairing with the candidate's meaning and parameters could be a basic one. */
  public static boolean mayBeBasic(PairingCandidate candidate) {
    return Stream.of(BasicCall.values())
            .anyMatch(job -> job.meanings().contains(candidate.meaning().id()))
        && !candidate.roles().contains(ParameterRole.FUNCTION);
  }

  private boolean does(BasicCall job, Pairing pairing) {
    return job.meanings().contains(pairing.meaning().id())
        && mayBeBasic(pairing.candidate())
        && switch (job) {
          case TRAVERSE -> pairing.form() != ResultForm.VALUE;
          case GET -> pairing.form() == ResultForm.VALUE;
          default -> pairing.invocation().chain().members().size() == 1;
        };
  }

  public Optional<Pairing> get(BasicCall job) {
    return Optional.ofNullable(byJob.get(job));
  }

  /** Whether these calls can show what a subject of the family holds. */
  public boolean isLegible(Family family) {
    return FamilyDefinition.of(family)
        .isLegibleBy(
            byJob.keySet(),
            get(BasicCall.TRAVERSE).filter(each -> each.form() == ResultForm.ENTRY).isPresent());
  }

  /**
   * Makes a basic call directly, on what stands behind the adapter. The value is its default too.
   */
  @Nullable Object call(
      BasicCall job,
      Adapter adapter,
      Profile profile,
      @Nullable Object key,
      @Nullable Object value) {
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
    boolean returnsNext = Pairing.returnsNext(pairing.candidate(), profile);
    Object result = pairing.call(adapter, arguments, returnsNext);
    if (returnsNext) {
      adapter.moveTo(requireNonNull(profile.adaptation()).declared().cast(requireNonNull(result)));
    }
    return returnsNext ? null : result;
  }
}
