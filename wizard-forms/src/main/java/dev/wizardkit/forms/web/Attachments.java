package dev.wizardkit.forms.web;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts posted files into a step's file fields, and takes them out. */
final class Attachments {
  private static final long DEFAULT_MAX_BYTES = 10_000_000;
  private static final int DEFAULT_MAX_COUNT = 100;

  private final Wizard<?> wizard;
  private final BoundWizard form;
  private final Wording wording;

  Attachments(Exchange exchange, Wizard<?> wizard) {
    this.wizard = wizard;
    this.form = exchange.bind(wizard);
    this.wording = exchange.wording();
  }

  static boolean takesFiles(FormField field) {
    return field.kind() == FieldKind.FILE || field.kind() == FieldKind.FILES;
  }

  static long maxBytes(FormField field) {
    return Objects.requireNonNullElse(field.description().limits().maxBytes(), DEFAULT_MAX_BYTES);
  }

  static int maxCount(FormField field) {
    return field.kind() == FieldKind.FILE
        ? 1
        : Objects.requireNonNullElse(field.description().limits().maxSize(), DEFAULT_MAX_COUNT);
  }

  Optional<FormField> field(String path) {
    return form.step().field(path).filter(Attachments::takesFiles);
  }

  /**
   * Stores the files that their fields allow. A single file replaces the one before it.
   *
   * @return why others were refused, by field
   */
  Map<String, List<String>> add(List<IncomingFile> files, Uploads uploads) {
    Map<String, List<String>> refusals = new LinkedHashMap<>();
    for (IncomingFile file : files) {
      FormField field = field(file.field()).orElse(null);
      if (field == null) {
        continue;
      }
      List<Object> held =
          new ArrayList<>(field.kind() == FieldKind.FILES ? held(wizard, field) : List.of());
      String refusal = refusal(field, file, held.size());
      if (refusal == null) {
        held.add(store(file, uploads, maxBytes(field)));
        set(field, held);
      } else {
        refusals.computeIfAbsent(field.path(), path -> new ArrayList<>()).add(refusal);
      }
    }
    return refusals;
  }

  /** Whether each of the files seems to be there already, as after a double click. */
  boolean holdsAll(List<IncomingFile> files) {
    return files.stream()
        .allMatch(
            file ->
                field(file.field()).map(FormField::uploads).orElse(List.of()).stream()
                    .anyMatch(
                        held ->
                            held.size() == file.size() && file.name().endsWith(held.fileName())));
  }

  Outcome remove(String uploadId) {
    for (FormField field : form.step().allFields()) {
      List<Upload> kept = new ArrayList<>(field.uploads());
      if (kept.removeIf(upload -> upload.id().equals(uploadId))) {
        return set(field, kept);
      }
    }
    return new Outcome.Refused(Outcome.Reason.UNREACHABLE, "The step has no such file");
  }

  private @Nullable String refusal(FormField field, IncomingFile file, int held) {
    Limits limits = field.description().limits();
    String name = Wording.shorten(file.name());
    if (file.size() > maxBytes(field)) {
      return wording.get("file.tooLarge", name, wording.size(maxBytes(field)));
    }
    if (!limits.allowsContentType(file.contentType())) {
      return wording.get("file.wrongType", name, wording.types(limits.contentTypes()));
    }
    return file.content() == null || held >= maxCount(field)
        ? wording.get("file.tooMany", name, Integer.toString(maxCount(field)))
        : null;
  }

  private static Upload store(IncomingFile file, Uploads uploads, long maxBytes) {
    try (InputStream content = requireNonNull(file.content()).call()) {
      return uploads.store(file.name(), file.contentType(), content, maxBytes);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new StoreException("An upload could not be stored", e);
    }
  }

  private Outcome set(FormField field, List<?> uploads) {
    return form.applyValues(wizard.state().currentStepId(), Map.of(field.path(), uploads));
  }

  /** From the data, since a secret field shows none of its files. */
  private static <T> Collection<?> held(Wizard<T> wizard, FormField field) {
    Object value = wizard.definition().read(wizard.state().data(), field.path());
    return value instanceof Collection<?> uploads ? uploads : List.of();
  }
}
