package dev.lockstep.internal.argument;

import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The objects of one of the two parties to a step: the subject's, or the reference's. */
public interface Side {
  /** Whether the arguments are for the reference, which never shares one with the subject. */
  boolean isReference();

  /** This side's object for a handle. */
  Object objectOf(Handle handle);

  /**
   * Another instance of this side's class, with these contents.
   *
   * @param former rows that it is given first, and that are removed last
   */
  Object newInstance(Profile profile, List<Row> contents, List<Row> former);

  /** Makes the call with the thread interrupted, and says whether it gave up for that. */
  boolean endsOnInterrupt(BlockingCall call);

  /** Says that a step makes another call, which gets the full time that a call may take. */
  void startCall();

  /** A call that may wait. */
  interface BlockingCall {
    void run() throws InterruptedException;
  }

  /** For the subject, an equal object that is new wherever the literal in a reproducer would be. */
  @Nullable Object fresh(@Nullable Object value, Handle receiver);

  /** Keeps an argument reachable, so that a weak collection does not lose it. */
  void keep(Object argument);

  /** Makes arguments for the reference. */
  Side REFERENCE = new OfReferences(true);

  /** Makes arguments as the subject would get them, to print them; it runs none of its code. */
  Side PRINTED = new OfReferences(false);

  /** A side whose objects are those of the reference. */
  record OfReferences(boolean isReference) implements Side {
    @Override
    public Object objectOf(Handle handle) {
      return handle.reference();
    }

    @Override
    public Object newInstance(Profile profile, List<Row> contents, List<Row> former) {
      return References.filled(profile, contents);
    }

    @Override
    public boolean endsOnInterrupt(BlockingCall call) {
      throw new IllegalStateException("No reference waits, so such a call needs a model.");
    }

    @Override
    public @Nullable Object fresh(@Nullable Object value, Handle receiver) {
      return value;
    }

    @Override
    public void startCall() {}

    @Override
    public void keep(Object argument) {}
  }
}
