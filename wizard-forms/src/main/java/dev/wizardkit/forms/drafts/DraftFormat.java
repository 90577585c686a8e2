package dev.wizardkit.forms.drafts;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.drafts.internal.format.BoundedBytes;
import dev.wizardkit.forms.drafts.internal.format.Document;
import dev.wizardkit.forms.drafts.internal.format.DocumentCodec;
import dev.wizardkit.forms.drafts.internal.format.EncodedDocument;
import dev.wizardkit.forms.drafts.internal.format.KeyRing;
import dev.wizardkit.forms.drafts.internal.format.RecentDocuments;
import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import dev.wizardkit.forms.drafts.internal.mapping.Mappers;
import dev.wizardkit.forms.drafts.internal.mapping.PlainData;
import dev.wizardkit.forms.drafts.internal.mapping.ReadBack;
import dev.wizardkit.forms.drafts.internal.mapping.UnstorableFields;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * How one wizard's drafts are written: its mapper, keys, migrations and size limit. Most
 * applications only build one. Reading throws {@link UnreadableDraftException}, and writing throws
 * {@link DraftTooLargeException} past a limit or {@link IllegalArgumentException} for data that
 * would not come back as it is. Immutable.
 *
 * @param <T> the wizard's data
 */
public final class DraftFormat<T> {

  private final DocumentCodec<T> codec;
  private final NavigableMap<Integer, Migration> migrations;
  private final List<String> problems;
  private final boolean hasOwnMapper;

  private DraftFormat(
      DocumentCodec<T> codec,
      NavigableMap<Integer, Migration> migrations,
      List<String> problems,
      boolean hasOwnMapper) {
    this.hasOwnMapper = hasOwnMapper;
    this.problems = problems;
    this.codec = codec;
    this.migrations = migrations;
  }

  /** The format with every default. */
  public static <T> DraftFormat<T> of(WizardDefinition<T> definition) {
    return builder(definition).build();
  }

  /** Starts a format for the definition. */
  public static <T> Builder<T> builder(WizardDefinition<T> definition) {
    return new Builder<>(requireNonNull(definition, "definition"));
  }

  /** The definition whose drafts this reads and writes. */
  public WizardDefinition<T> definition() {
    return codec.definition;
  }

  /**
   * Checks, by the declared types, that the default mapper can store every field. Call it from a
   * test: sessions only log these problems when they are built.
   *
   * @throws IllegalStateException with all problems, each with its field, type and remedy
   */
  public void check() {
    if (!problems.isEmpty()) {
      throw new IllegalStateException(
          "Wizard \"%s\" has fields that cannot be stored:\n- %s"
              .formatted(definition().id(), String.join("\n- ", problems)));
    }
  }

  /** The document for a snapshot. That of a run which is over has no answers. */
  public String write(DraftKey key, WizardSnapshot<T> snapshot) {
    return encode(key, Document.of(snapshot)).text();
  }

  /** The snapshot in a document, migrated to the definition's version. */
  public WizardSnapshot<T> read(DraftKey key, String document) {
    return decode(key, document).document().snapshot();
  }

  DocumentCodec<T> codec() {
    return codec;
  }

  /** Secrets are not to stay in memory in the clear, and only a mapper knows what it would read. */
  RecentDocuments<T> newRecentDocuments() {
    Class<T> type = definition().dataType();
    boolean keepsNone = hasOwnMapper || !definition().secretFields().isEmpty();
    return new RecentDocuments<>(type, keepsNone ? null : PlainData.splitterFor(type));
  }

  /** The snapshot in a tree of the definition's version. */
  WizardSnapshot<T> read(DraftKey key, ObjectNode migrated) {
    return reading(key, () -> codec.decode(key, migrated, "")).document().snapshot();
  }

  /**
   * A document as it stands, unchecked and not migrated, with numbers exact. Its {@code answers}
   * are decrypted, so the tree holds secrets in the clear.
   */
  ObjectNode readTree(DraftKey key, String document) {
    return reading(
        key,
        () -> {
          ObjectNode tree = codec.parse(document);
          codec.unseal(key, tree);
          return tree;
        });
  }

  /** The document for a tree, with every member kept, and encrypted if the wizard has a secret. */
  String writeTree(DraftKey key, ObjectNode tree) {
    return writing(key, () -> codec.encodeTree(key, tree));
  }

  /** A copy of the tree, brought to the definition's version by the migrations. */
  ObjectNode migrate(DraftKey key, ObjectNode tree) {
    int version = reading(key, () -> checkedVersion(tree));
    ObjectNode copy = tree.deepCopy();
    migrations
        .tailMap(version, true)
        .forEach(
            (from, migration) -> {
              try {
                migration.apply(copy);
              } catch (RuntimeException e) {
                throw new UnreadableDraftException(
                    key,
                    "the migration from version " + from + " failed: " + FormatException.reason(e));
              }
            });
    if (version < definition().version()) {
      codec.fillDefaults(copy);
    }
    return copy.put("version", definition().version());
  }

  EncodedDocument<T> encode(DraftKey key, Document<T> document) {
    return writing(key, () -> codec.encode(key, document));
  }

  EncodedDocument<T> decode(DraftKey key, String text) {
    return reading(
        key,
        () -> {
          EncodedDocument<T> current = codec.decodeCurrent(key, text);
          if (current != null) {
            return current;
          }
          ObjectNode tree = codec.parse(text);
          checkedVersion(tree);
          codec.unseal(key, tree);
          return codec.decode(key, migrate(key, tree), text);
        });
  }

  /** What is remembered of an expired draft: where it went, if that much can be read. */
  String withoutAnswers(String text) {
    try {
      return Mappers.STANDARD.writeValueAsString(
          codec
              .parse(text)
              .retain(
                  "format",
                  "wizard",
                  "version",
                  "status",
                  "path",
                  "closedSteps",
                  "marks",
                  "visits"));
    } catch (RuntimeException unreadable) {
      return "{}";
    }
  }

  /** This format, ready for the store: secrets in memory get a key if they have none. */
  DraftFormat<T> forStore(DraftStore store) {
    if (!DraftKey.isValidPart(definition().id())) {
      throw new IllegalArgumentException(
          "The id of a stored wizard must be at most 80 bytes, without control characters");
    }
    if (!codec.lacksKey()) {
      return this;
    }
    if (store.isDurable()) {
      throw new IllegalStateException(
          "Wizard \"%s\" has the secret fields %s, so a durable store needs a key; see DraftFormat.Builder.keys"
              .formatted(definition().id(), definition().secretFields()));
    }
    return new DraftFormat<>(codec.withKeys(KeyRing.EPHEMERAL), migrations, problems, hasOwnMapper);
  }

  private int checkedVersion(ObjectNode tree) {
    int format = number(tree, "format");
    if (format > Document.FORMAT) {
      throw new FormatException(
          "a newer WizardKit wrote it, in format "
              + format
              + "; this one reads up to "
              + Document.FORMAT);
    }
    if (!tree.path("wizard").asString("").equals(definition().id())) {
      throw new FormatException("it is not a draft of wizard \"" + definition().id() + "\"");
    }
    int version = number(tree, "version");
    if (version > definition().version()) {
      throw new FormatException(
          "version %d of the wizard wrote it, and this is version %d"
              .formatted(version, definition().version()));
    }
    return version;
  }

  private static int number(ObjectNode tree, String name) {
    JsonNode value = tree.path(name);
    if (!value.isInt() || value.intValue() < 1) {
      throw new FormatException("its \"" + name + "\" must be a whole number of 1 or more");
    }
    return value.intValue();
  }

  /** Causes are dropped, here and in {@link #writing}, since their messages can quote a secret. */
  private static <R> R reading(DraftKey key, Supplier<R> work) {
    try {
      return work.get();
    } catch (UnreadableDraftException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new UnreadableDraftException(key, FormatException.reason(e));
    }
  }

  private static <R> R writing(DraftKey key, Supplier<R> work) {
    try {
      return work.get();
    } catch (BoundedBytes.Overflow e) {
      throw new DraftTooLargeException(key, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(
          "Draft " + key + " was not saved: " + FormatException.reason(e));
    }
  }

  /**
   * Sets a format up. Not safe between threads.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    private final WizardDefinition<T> definition;
    private final NavigableMap<Integer, Migration> migrations = new TreeMap<>();
    private final Map<String, Class<?>> types = new HashMap<>();
    private @Nullable JsonMapper mapper;
    private @Nullable KeyRing keys;
    private int maxBytes = 1 << 20;

    private Builder(WizardDefinition<T> definition) {
      this.definition = definition;
    }

    /**
     * The AES keys for a wizard with secret fields. Drafts are written with the first, and read
     * with whichever wrote them. There is no default.
     */
    public Builder<T> keys(SecretKey current, SecretKey... older) {
      keys = new KeyRing(Stream.concat(Stream.of(current), Stream.of(older)).toList());
      return this;
    }

    /**
     * Brings drafts of this version to the next. Several for one version run in the order given; a
     * version without one needs no change.
     */
    public Builder<T> migrateFrom(int version, Migration migration) {
      if (version < 1 || version >= definition.version()) {
        throw new IllegalArgumentException(
            "A migration from version %d needs a later definition, but \"%s\" is at version %d"
                .formatted(version, definition.id(), definition.version()));
      }
      migrations.merge(version, requireNonNull(migration, "migration"), Migration::andThen);
      return this;
    }

    /**
     * The mapper for the data. The default one writes records, beans, maps and the JDK's value
     * types, and ignores Jackson's annotations. The given one is used through a copy that writes
     * empty values, enums by name and dates as text, and refuses an unknown field. Each save is
     * read back, and refused if the data would differ.
     */
    public Builder<T> mapper(JsonMapper dataMapper) {
      mapper = requireNonNull(dataMapper, "dataMapper");
      return this;
    }

    /**
     * Names an enum or a class of the application, so that it can be stored where the declared type
     * is only {@code Object}, as in map data, or one of its interfaces or abstract classes.
     */
    public Builder<T> type(String name, Class<?> type) {
      if (types.putIfAbsent(requireNonNull(name, "name"), requireNonNull(type, "type")) != null) {
        throw new IllegalArgumentException("The type name \"" + name + "\" is taken");
      }
      return this;
    }

    /** The size limit of a document: 1 MiB by default, and at most 16 MiB. */
    public Builder<T> maxBytes(int limit) {
      if (limit < 1 || limit > StoredDraft.MAX_DOCUMENT_BYTES) {
        throw new IllegalArgumentException("The size limit must be 1 byte to 16 MiB, not " + limit);
      }
      maxBytes = limit;
      return this;
    }

    /** The format. The builder can be used again. */
    public DraftFormat<T> build() {
      boolean readsBack =
          mapper != null || ReadBack.isNeededFor(definition.dataType(), types.values());
      JsonMapper dataMapper = Mappers.forData(mapper, definition.dataType(), types);
      return new DraftFormat<>(
          new DocumentCodec<>(definition, dataMapper, readsBack, keys, maxBytes),
          new TreeMap<>(migrations),
          mapper == null ? UnstorableFields.in(definition.dataType(), types.values()) : List.of(),
          mapper != null);
    }
  }
}
