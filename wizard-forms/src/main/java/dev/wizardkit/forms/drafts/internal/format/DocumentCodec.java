package dev.wizardkit.forms.drafts.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.internal.mapping.DataModule.SeenUploads;
import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import dev.wizardkit.forms.drafts.internal.mapping.Mappers;
import dev.wizardkit.forms.drafts.internal.migration.FieldMigration;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.internal.DeclaredSteps;
import dev.wizardkit.forms.internal.KeptAnswers;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Turns documents into text and back. {@code DraftFormat} puts its failures into words. */
public final class DocumentCodec<T> {
  public final WizardDefinition<T> definition;
  private final JsonMapper dataMapper;
  private final ObjectReader dataReader;
  private final ObjectWriter dataWriter;
  private final @Nullable KeyRing keys;
  private final int maxBytes;
  private final DeclaredSteps steps;
  private final boolean hasEmptyData;
  private final boolean readsBack;

  public DocumentCodec(
      WizardDefinition<T> definition,
      JsonMapper dataMapper,
      boolean readsBack,
      @Nullable KeyRing keys,
      int maxBytes) {
    this.definition = definition;
    this.dataMapper = dataMapper;
    this.dataReader = dataMapper.readerFor(definition.dataType());
    this.dataWriter = dataMapper.writerFor(definition.dataType());
    this.readsBack = readsBack;
    this.keys = keys;
    this.maxBytes = maxBytes;
    this.steps = new DeclaredSteps(definition);
    this.hasEmptyData = hasEmptyData(definition);
  }

  public boolean lacksKey() {
    return keys == null && !definition.secretFields().isEmpty();
  }

  public DocumentCodec<T> withKeys(KeyRing other) {
    return new DocumentCodec<>(definition, dataMapper, readsBack, other, maxBytes);
  }

  public EncodedDocument<T> encode(DraftKey key, Document<T> document) {
    WizardSnapshot<T> snapshot = document.snapshot();
    SeenUploads uploads = new SeenUploads(new LinkedHashMap<>());
    String written =
        BoundedBytes.text(
            maxBytes,
            out -> {
              out.writeStartObject();
              DocumentWriter.writeProgress(document, out);
              if (snapshot.status() == WizardStatus.ACTIVE) {
                ObjectWriter noting = dataWriter.withAttribute(SeenUploads.class, uploads);
                writeAnswers(key, out, to -> StoredAnswers.write(snapshot, to, noting, dataWriter));
              } else if (!hasEmptyData || !document.kept().equals(KeptAnswers.NONE)) {
                // A finished run is shown with some value of the type, and this holds no answer.
                writeAnswers(
                    key,
                    out,
                    to ->
                        StoredAnswers.writeBlank(
                            hasEmptyData ? definition.emptyData() : snapshot.initialData(),
                            document.kept(),
                            to,
                            dataWriter));
              }
              if (!uploads.byId().isEmpty()) {
                DocumentWriter.texts(out, "uploads", uploads.byId().keySet());
              }
              out.writeEndObject();
            });

    if (readsBack) {
      checkReadBack(snapshot, decodeCurrent(key, written));
    }
    return new EncodedDocument<>(document, written, uploads.byId().keySet());
  }

  private void checkReadBack(WizardSnapshot<T> written, @Nullable EncodedDocument<T> read) {
    if (read != null && written.status() == WizardStatus.ACTIVE) {
      Values.firstLoss(written.data(), read.document().snapshot().data())
          .ifPresent(
              field -> {
                throw new FormatException(
                    FormatException.place(field)
                        + " would not come back as it is; see DraftFormat.Builder.mapper");
              });
    }
  }

  /** The document, or null if it needs migrating or checking as a tree first. */
  public @Nullable EncodedDocument<T> decodeCurrent(DraftKey key, String text) {
    // No character takes more than three bytes, so a short text need not be encoded to be measured.
    try (JsonParser parser =
        text.length() <= maxBytes / 3
            ? Mappers.STANDARD.createParser(text)
            : Mappers.STANDARD.createParser(bounded(text))) {
      parser.nextToken();
      DocumentReader<T> reader = new DocumentReader<>(this, key, new TokenReader(parser));
      return reader.readCurrentHeader() ? reader.read(text) : null;
    }
  }

  public EncodedDocument<T> decode(DraftKey key, ObjectNode migrated, String text) {
    // By way of text, since a tree would round a float twice: to a double, and then to a float.
    byte[] json = Mappers.STANDARD.writeValueAsBytes(migrated);
    try (JsonParser parser = Mappers.STANDARD.createParser(json)) {
      parser.nextToken();
      return new DocumentReader<>(this, key, new TokenReader(parser)).read(text);
    }
  }

  /** The tree as it is stored, with its answers still sealed. */
  public ObjectNode parse(String text) {
    if (readTree(bounded(text)) instanceof ObjectNode tree) {
      return tree;
    }
    throw new FormatException("it must be an object");
  }

  public void unseal(DraftKey key, ObjectNode tree) {
    JsonNode sealed = tree.remove("sealedAnswers");
    if (sealed != null) {
      tree.set("answers", readTree(open(key, sealed.asString(""))));
    }
  }

  public String encodeTree(DraftKey key, ObjectNode tree) {
    Consumer<JsonGenerator> content =
        out -> {
          out.writeStartObject();
          tree.forEachEntry(
              (name, value) -> {
                if (name.equals("answers")) {
                  writeAnswers(key, out, to -> to.writeTree(value));
                } else {
                  out.writeName(name).writeTree(value);
                }
              });
          out.writeEndObject();
        };
    return BoundedBytes.text(maxBytes, content);
  }

  /** Gives each field that the data lacks its empty value, so that a new list is not null. */
  public void fillDefaults(ObjectNode tree) {
    JsonNode empty = emptyData();
    for (ObjectNode data : FieldMigration.copiesOfData(tree)) {
      empty.forEachEntry((field, value) -> data.putIfAbsent(field, value.deepCopy()));
    }
  }

  /** A missing node if the data type has no empty value. */
  public JsonNode emptyData() {
    return hasEmptyData
        ? Mappers.STANDARD.readTree(dataWriter.writeValueAsString(definition.emptyData()))
        : Mappers.STANDARD.missingNode();
  }

  public T readData(JsonNode data) {
    return dataReader.readValue(data);
  }

  /** The uploads that the data refers to, at any depth, by id. */
  public Map<String, Upload> uploadsIn(T data) {
    SeenUploads seen = new SeenUploads(new LinkedHashMap<>());
    dataWriter.withAttribute(SeenUploads.class, seen).writeValue(Writer.nullWriter(), data);
    return seen.byId();
  }

  StoredAnswers<T> readAnswers(TokenReader in) {
    return StoredAnswers.read(in, dataReader);
  }

  StoredAnswers<T> readSealedAnswers(DraftKey key, String sealed) {
    try (JsonParser parser = Mappers.STANDARD.createParser(open(key, sealed))) {
      parser.nextToken();
      return readAnswers(new TokenReader(parser));
    }
  }

  void checkStep(String id) {
    if (!steps.contains(id)) {
      throw new FormatException(
          "it names step %s, which is gone; a migration can rename or remove it. Steps are: %s"
              .formatted(FormatException.quote(id), steps));
    }
  }

  private void writeAnswers(DraftKey key, JsonGenerator out, Consumer<JsonGenerator> answers) {
    if (definition.secretFields().isEmpty()) {
      answers.accept(out.writeName("answers"));
    } else {
      byte[] plain = BoundedBytes.bytes(maxBytes, answers);
      out.writeStringProperty("sealedAnswers", keyRing().seal(key, plain));
    }
  }

  private byte[] open(DraftKey key, String sealed) {
    return keyRing().open(key, sealed);
  }

  public KeyRing keyRing() {
    if (keys == null) {
      throw new FormatException("its answers need a key; see DraftFormat.Builder.keys");
    }
    return keys;
  }

  /** Numbers become decimals, but for minus zero, which no decimal can hold. */
  private static @Nullable JsonNode readTree(byte[] json) {
    try (JsonParser parser =
        new JsonParserDelegate(Mappers.STANDARD.createParser(json)) {
          @Override
          public boolean isNaN() {
            return getString().equals("-0.0");
          }
        }) {
      return Mappers.STANDARD.readTree(parser);
    }
  }

  private byte[] bounded(String text) {
    byte[] bytes = text.length() > maxBytes ? null : text.getBytes(UTF_8);
    if (bytes == null || bytes.length > maxBytes) {
      throw new FormatException(BoundedBytes.tooLarge(maxBytes));
    }
    return bytes;
  }

  private static boolean hasEmptyData(WizardDefinition<?> definition) {
    try {
      var unused = definition.emptyData();
      return true;
    } catch (RuntimeException refusedByItsConstructor) {
      return false;
    }
  }
}
