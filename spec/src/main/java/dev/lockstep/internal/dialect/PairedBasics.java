package dev.lockstep.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One instance of a subject, with the pairings that make its basic calls. */
public final class PairedBasics implements Basics {
  private final Profile profile;
  private final BasicPairings basic;
  private Object target;

  private PairedBasics(Profile profile, BasicPairings basic, Object target) {
    this.profile = profile;
    this.basic = basic;
    this.target = target;
  }

  @Override
  public Object target() {
    return target;
  }

  @Override
  public void moveTo(Object next) {
    target = next;
  }

  private @Nullable Object call(BasicCall job, @Nullable Object key) {
    return basic.call(job, this, profile, key, profile.values().get(0).nth(0));
  }

  @Override
  public boolean insert(@Nullable Object key, @Nullable Object value) {
    basic.call(BasicCall.INSERT, this, profile, key, value);
    return true;
  }

  @Override
  public int size() {
    return ((Number) requireNonNull(call(BasicCall.SIZE, null))).intValue();
  }

  @Override
  public List<@Nullable Object> keys() {
    List<@Nullable Object> keys = Unchecked.list(call(BasicCall.TRAVERSE, null));
    if (profile.family().hasValues()
        && basic.get(BasicCall.TRAVERSE).orElseThrow().form() == ResultForm.ENTRY) {
      keys.replaceAll(entry -> ((Map.Entry<?, ?>) requireNonNull(entry)).getKey());
    }
    return keys;
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return basic.get(BasicCall.CONTAINS).isPresent()
        ? Objects.equals(call(BasicCall.CONTAINS, key), true)
        : keys().contains(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Pairing get = basic.get(BasicCall.GET).orElse(null);
    if (!contains(key)) {
      return null;
    } else if (get == null) {
      return Unchecked.<Map.Entry<?, ?>>cast(
              Unchecked.list(call(BasicCall.TRAVERSE, null)).get(keys().indexOf(key)))
          .getValue();
    }
    Object value = call(BasicCall.GET, key);
    return get.reader() instanceof ElementReader.Option ? Unchecked.list(value).get(0) : value;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return call(BasicCall.REMOVE, key);
  }

  /** Puts the facade of the profile's family before each instance. */
  public static UnaryOperator<Object> adapter(Profile profile, BasicPairings basic) {
    return target ->
        FamilyDefinition.of(profile.family()).facade(new PairedBasics(profile, basic, target));
  }
}
