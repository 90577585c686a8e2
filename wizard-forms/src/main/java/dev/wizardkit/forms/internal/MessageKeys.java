package dev.wizardkit.forms.internal;

/**
 * The two keys under which the application may have a text. The keys are kept and the texts never
 * are, so each page shows what the application says now.
 */
public record MessageKeys(String ofWizard, String general) {
  private static final BoundedCache<Parts, MessageKeys> KNOWN =
      new BoundedCache<>(20_000, parts -> join(parts.wizardId(), parts.name(), parts.suffix()));

  private record Parts(String wizardId, String name, String suffix) {}

  public static MessageKeys of(String wizardId, String name, String suffix) {
    return name.length() + suffix.length() > BoundedCache.MAX_TEXT_LENGTH
        ? join(wizardId, name, suffix)
        : KNOWN.get(new Parts(wizardId, name, suffix));
  }

  /** Keeps nothing, for a suffix that holds a value. */
  public static MessageKeys join(String wizardId, String name, String suffix) {
    return new MessageKeys(wizardId + "." + name + suffix, name + suffix);
  }
}
