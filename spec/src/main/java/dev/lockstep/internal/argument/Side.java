package dev.lockstep.internal.argument;

import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Item;
import java.util.List;

/** The objects of one of the two parties to a step: the subject's, or the reference's. */
public interface Side {
  /** Whether the arguments are for the reference, which never shares one with the subject. */
  boolean isReference();

  /** This side's object for a handle. */
  Object objectOf(Handle handle);

  /** Another instance of this side's class, with these contents. */
  Object newInstance(Profile profile, List<Item> contents);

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
    public Object newInstance(Profile profile, List<Item> contents) {
      return References.filled(profile, contents);
    }

    @Override
    public void keep(Object argument) {}
  }
}
