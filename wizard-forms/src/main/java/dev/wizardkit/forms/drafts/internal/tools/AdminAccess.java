package dev.wizardkit.forms.drafts.internal.tools;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The documents and settings of one wizard's sessions. Reading throws {@link
 * UnreadableDraftException}.
 *
 * @param <T> the wizard's data
 */
public interface AdminAccess<T> {
  /** A document as it stands, unchecked, with its answers decrypted. */
  ObjectNode readTree(DraftKey key, String document);

  /** The document for a tree, encrypted if the wizard has a secret. */
  String writeTree(DraftKey key, ObjectNode tree);

  /** A copy of the tree at the definition's version. */
  ObjectNode migrate(DraftKey key, ObjectNode tree);

  /** The snapshot in a tree of the definition's version. */
  WizardSnapshot<T> read(DraftKey key, ObjectNode migrated);

  /** How the answers of a readable document are protected. */
  Protection protectionOf(String document);

  /** The empty data as JSON, which must not be changed; a missing node if the type has none. */
  JsonNode emptyData();

  /** The first value that keeps this JSON from becoming the wizard's data. */
  Optional<Misfit> firstMisfit(JsonNode data);

  /** The ids of the uploads that a snapshot needs. */
  Set<String> uploadsIn(WizardSnapshot<T> snapshot);

  /** A wizard with the services of a call by the owner, and no host. */
  Wizard.Builder<T> wizard(DraftKey key, String owner, T data);

  /** Saves a new draft, unless its key is taken. */
  boolean create(DraftKey key, String owner, WizardSnapshot<T> snapshot);

  /** The store of the drafts. */
  DraftStore store();

  /** The store of uploaded files, if there is one. */
  Optional<FileStore> files();

  /** How long a node claims a draft for a hook. */
  Duration claimLength();

  /** The tokens of detours. */
  ReturnTokens<T> returnTokens();

  /** How a document's answers are protected. */
  enum Protection {
    /** As a save would leave them. */
    CURRENT,
    /** Encrypted with a key that is no longer the first. */
    OLDER_KEY,
    /** In the clear, though the wizard has a secret. */
    MISSING
  }

  /**
   * A value that does not fit the data type.
   *
   * @param place where it is in the data; empty if no one value is to blame
   * @param field the same as a field's path
   * @param expected the type that it should have had, if that is known
   * @param reason quotes no answer
   */
  record Misfit(JsonPointer place, String field, @Nullable Class<?> expected, String reason) {}

  /** Has finished drafts keep what the reader uses of their answers. It replaces an earlier one. */
  void readLastPagesWith(Consumer<Wizard<?>> reader);
}
