package dev.wizardkit.forms.internal;

import org.jspecify.annotations.Nullable;

/**
 * The two keys under which the application may have a text. The keys are kept and the texts never
 * are, so each page shows what the application says now.
 */
public record MessageKeys(
    String wizardId, String name, String suffix, String ofWizard, String general) {
  private static final int SLOTS = 1 << 15;

  /** The last keys with each hash. Looking one up allocates nothing, and a race only loses one. */
  private static final @Nullable MessageKeys[] KNOWN = new MessageKeys[SLOTS];

  public static MessageKeys of(String wizardId, String name, String suffix) {
    int hash = (wizardId.hashCode() * 31 + name.hashCode()) * 0x9E3779B9 + suffix.hashCode();
    int slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
    MessageKeys keys = KNOWN[slot];
    if (keys == null
        || !keys.name.equals(name)
        || !keys.suffix.equals(suffix)
        || !keys.wizardId.equals(wizardId)) {
      keys = join(wizardId, name, suffix);
      if (keys.general.length() <= BoundedCache.MAX_TEXT_LENGTH) {
        KNOWN[slot] = keys;
      }
    }
    return keys;
  }

  /** Keeps nothing, for a suffix that holds a value. */
  public static MessageKeys join(String wizardId, String name, String suffix) {
    return new MessageKeys(wizardId, name, suffix, wizardId + "." + name + suffix, name + suffix);
  }
}
