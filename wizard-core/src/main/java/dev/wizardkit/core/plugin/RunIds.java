package dev.wizardkit.core.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.core.Wizard;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The id of each session's run. It is remembered, because a plugin hears of a run's last move only
 * when a reset has already begun the next run.
 */
final class RunIds {
  /** Weak, since a session need not be closed. */
  private final Map<Wizard<?>, String> ids = Collections.synchronizedMap(new WeakHashMap<>());

  /** Hashes the run's key, from which the idempotency keys derive. */
  void begin(Wizard<?> wizard) {
    byte[] key = wizard.snapshot().runKey().getBytes(UTF_8);
    ids.put(wizard, UUID.nameUUIDFromBytes(key).toString());
  }

  /** Null for a session that is still waiting for its snapshot. */
  @Nullable String of(Wizard<?> wizard) {
    return ids.get(wizard);
  }
}
