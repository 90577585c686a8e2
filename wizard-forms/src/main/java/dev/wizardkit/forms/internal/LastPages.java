package dev.wizardkit.forms.internal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.wizardkit.core.Wizard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries {@link KeptAnswers} between a view, binding and the drafts, none of whose public types
 * has a place for them. A view says how it reads a run's last page; the draft is saved with what
 * that reading used; and binding finds it again beside the restored wizard.
 */
public final class LastPages {
  private static final Cache<Object, AtomicReference<@Nullable Consumer<Wizard<?>>>> READERS =
      byIdentity();
  private static final Cache<Wizard<?>, KeptAnswers> RESTORED = byIdentity();
  private static final Cache<Wizard<?>, Reading> READINGS = byIdentity();

  private LastPages() {}

  /** What binding has used so far. */
  public static final class Reading {
    public final Map<String, String> quotations = new LinkedHashMap<>();
    public List<KeptAnswers.Line> copy = List.of();

    private Reading() {}
  }

  private static <K, V> Cache<K, V> byIdentity() {
    return Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();
  }

  /** Views know the sessions, and saves know their settings. */
  public static void introduce(Object sessions, Object settings) {
    READERS.put(sessions, READERS.get(settings, key -> new AtomicReference<>()));
  }

  /** The reader must not refer to the sessions, or neither would ever be freed. */
  public static void readWith(Object sessions, Consumer<Wizard<?>> reader) {
    READERS.get(sessions, key -> new AtomicReference<>()).set(reader);
  }

  /** What the last page needs. The run has ended, so a failure here must not stop its save. */
  public static KeptAnswers toKeep(Object settings, Wizard<?> ended) {
    Consumer<Wizard<?>> reader = READERS.get(settings, key -> new AtomicReference<>()).get();
    KeptAnswers earlier = restored(ended);
    if (reader == null || earlier != null) {
      return earlier == null ? KeptAnswers.NONE : earlier;
    }
    Reading reading = new Reading();
    READINGS.put(ended, reading);
    try {
      reader.accept(ended);
    } catch (RuntimeException e) {
      ended.reportError(e);
    } finally {
      READINGS.invalidate(ended);
    }
    return new KeptAnswers(reading.quotations, reading.copy);
  }

  /** Null unless the wizard's last page is being read for its save. */
  public static @Nullable Reading reading(Wizard<?> wizard) {
    return READINGS.getIfPresent(wizard);
  }

  public static void restore(Wizard<?> ended, KeptAnswers kept) {
    RESTORED.put(ended, kept);
  }

  /** Null for a wizard that still has its answers. */
  public static @Nullable KeptAnswers restored(Wizard<?> wizard) {
    return RESTORED.getIfPresent(wizard);
  }
}
