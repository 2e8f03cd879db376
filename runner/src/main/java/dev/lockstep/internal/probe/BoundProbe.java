package dev.lockstep.internal.probe;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import java.util.List;

/** Fills a subject to see whether it stops growing, and how. */
final class BoundProbe {
  /** Well past the largest size that programs reach. */
  private static final int REACH = 8192;

  private BoundProbe() {}

  static Traits infer(ProbeInstances instances) {
    return instances.ask(() -> fill(instances), Traits.NONE);
  }

  private static Traits fill(ProbeInstances instances) {
    int reach = Math.min(REACH, instances.keys.distinct());
    Object instance = instances.subject.create();
    for (int i = 0; i < reach; i++) {
      Guard.beat();
      if (refuses(instances, instance, i)) {
        // A full collection refuses the next key too, and takes this one when it has room.
        boolean full =
            i > 0
                && refuses(instances, instance, i + 1)
                && !refuses(instances, instances.subject.create(), i);
        return full
            ? bound(
                instances.values.distinct() <= i && instances.kind == Kind.MAP
                    ? Trait.MAX_SIZE
                    : Trait.CAPACITY,
                Subject.sizeOf(instance))
            : Traits.NONE;
      }
    }
    int size = Subject.sizeOf(instance);
    if (size <= 0 || size > reach / 2) {
      return Traits.NONE;
    }
    List<Object> newest = instances.keys.first(reach).subList(reach - size, reach);
    int firstLoss = firstLossOnPlateau(instances, reach);
    if (firstLoss == size && ProbeInstances.keysIn(instance).equals(newest)) {
      return bound(Trait.EVICTS_ELDEST, size);
    }
    // A cache in segments loses entries sooner when keys share a segment, so stay well below.
    return firstLoss > 0 ? bound(Trait.MAX_SIZE, Math.min(firstLoss, size) / 4) : Traits.NONE;
  }

  /** The size at which an entry first went missing; 0 if the size does not level off later. */
  private static int firstLossOnPlateau(ProbeInstances instances, int reach) {
    Object instance = instances.subject.create();
    int firstLoss = 0;
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = 0; i < reach; i++) {
      Guard.beat();
      instances.insertNth(instance, i);
      int size = Subject.sizeOf(instance);
      if (firstLoss == 0 && size <= i) {
        firstLoss = i;
      }
      if (i > reach / 2) {
        least = Math.min(least, size);
        most = Math.max(most, size);
      }
    }
    return least * 8L >= most ? firstLoss : 0;
  }

  private static boolean refuses(ProbeInstances instances, Object instance, int index) {
    try {
      instances.insertNth(instance, index);
      return false;
    } catch (RuntimeException e) {
      if (e instanceof IllegalStateException
          || e instanceof IllegalArgumentException
          || Subject.isOwnRefusal(e)) {
        return true;
      }
      throw e;
    }
  }

  private static Traits bound(Trait trait, int number) {
    return Traits.NONE.with(trait, Traits.Origin.INFERRED, Math.max(1, number));
  }
}
