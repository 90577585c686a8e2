package dev.wizardkit.forms.drafts.store;

/**
 * Names one draft. A callback of a wizard that {@code WizardSessions} runs gets its own with {@code
 * ctx.service(DraftKey.class)}. Each part is any text of 1 to 80 bytes in UTF-8, without control
 * characters, and is compared exactly.
 *
 * @param tenant the customer or site that the draft belongs to
 * @param wizard the id of the wizard's definition
 * @param id the draft's own id
 */
public record DraftKey(String tenant, String wizard, String id) {
  /** The tenant of an application that has only one. */
  public static final String DEFAULT_TENANT = "default";

  /** Checks the parts, and throws {@link IllegalArgumentException} for one that is not allowed. */
  public DraftKey {
    StorableNames.check("tenant", tenant, StorableNames.KEY_BYTES);
    StorableNames.check("wizard id", wizard, StorableNames.KEY_BYTES);
    StorableNames.check("draft id", id, StorableNames.KEY_BYTES);
  }

  /** Whether the text can be a part of a key. */
  public static boolean isValidPart(String text) {
    return StorableNames.isValid(text, StorableNames.KEY_BYTES);
  }

  @Override
  public String toString() {
    return tenant + "/" + wizard + "/" + id;
  }
}
