package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.drafts.internal.format.Document;
import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccess;
import dev.wizardkit.forms.drafts.internal.tools.ReturnTokens;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.node.ObjectNode;

/** Opens one wizard's format and settings to the tools for stored drafts and to the pages. */
final class SessionsAdminAccess<T> implements AdminAccess<T> {
  private final SessionSettings<T> settings;
  private final DraftFormat<T> format;
  private volatile @Nullable JsonNode emptyData;

  SessionsAdminAccess(SessionSettings<T> settings) {
    this.settings = settings;
    this.format = settings.format();
  }

  @Override
  public ObjectNode readTree(DraftKey key, String document) {
    return format.readTree(key, document);
  }

  @Override
  public String writeTree(DraftKey key, ObjectNode tree) {
    return format.writeTree(key, tree);
  }

  @Override
  public ObjectNode migrate(DraftKey key, ObjectNode tree) {
    return format.migrate(key, tree);
  }

  @Override
  public WizardSnapshot<T> read(DraftKey key, ObjectNode migrated) {
    return format.read(key, migrated);
  }

  @Override
  public Protection protectionOf(String document) {
    if (format.definition().secretFields().isEmpty()) {
      return Protection.CURRENT;
    }
    ObjectNode tree = format.codec().parse(document);
    if (tree.hasNonNull("answers")) {
      return Protection.MISSING;
    }
    JsonNode sealed = tree.get("sealedAnswers");
    return sealed == null || format.codec().keyRing().isNewest(sealed.asString(""))
        ? Protection.CURRENT
        : Protection.OLDER_KEY;
  }

  @Override
  public JsonNode emptyData() {
    JsonNode known = emptyData;
    if (known == null) {
      known = format.codec().emptyData();
      emptyData = known;
    }
    return known;
  }

  @Override
  public Optional<Misfit> firstMisfit(JsonNode data) {
    try {
      format.codec().readData(data);
      return Optional.empty();
    } catch (JacksonException e) {
      JsonPointer place = JsonPointer.empty();
      for (JacksonException.Reference part : e.getPath()) {
        String name = part.getPropertyName();
        place =
            name == null
                ? place.appendIndex(Math.max(0, part.getIndex()))
                : place.appendProperty(name);
      }
      Class<?> expected = e instanceof MismatchedInputException m ? m.getTargetType() : null;
      return Optional.of(
          new Misfit(place, FormatException.field(e), expected, FormatException.reason(e)));
    } catch (RuntimeException e) {
      return Optional.of(new Misfit(JsonPointer.empty(), "", null, FormatException.reason(e)));
    }
  }

  @Override
  public Set<String> uploadsIn(WizardSnapshot<T> snapshot) {
    Set<String> ids = new LinkedHashSet<>(format.codec().uploadsIn(snapshot.data()).keySet());
    ids.addAll(format.codec().uploadsIn(snapshot.initialData()).keySet());
    return ids;
  }

  @Override
  public Wizard.Builder<T> wizard(DraftKey key, String owner, T data) {
    Uploads uploads = new Uploads(settings.files(), key);
    uploads.makeReadOnly();
    return settings.configured(
        Wizard.builder(format.definition(), data), Actor.of(owner).inTenant(key.tenant()), uploads);
  }

  @Override
  public boolean create(DraftKey key, String owner, WizardSnapshot<T> snapshot) {
    try {
      DecodedDraft.first(settings, key, owner, Document.of(snapshot));
      return true;
    } catch (DecodedDraft.LostRace taken) {
      return false;
    }
  }

  @Override
  public DraftStore store() {
    return settings.store();
  }

  @Override
  public Optional<FileStore> files() {
    return Optional.ofNullable(settings.files());
  }

  @Override
  public ReturnTokens<T> returnTokens() {
    return new StoredReturnTokens<>(settings);
  }

  @Override
  public Duration claimLength() {
    return settings.claimLength();
  }

  @Override
  public void readLastPagesWith(Consumer<Wizard<?>> reader) {
    settings.lastPageReader().set(reader);
  }
}
