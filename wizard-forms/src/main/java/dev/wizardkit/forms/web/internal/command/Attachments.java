package dev.wizardkit.forms.web.internal.command;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.internal.upload.UploadAdmission;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.internal.TextDirection;
import dev.wizardkit.forms.web.internal.body.FileFields;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.IncomingFile;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts posted files into a step's file fields, and takes them out. */
public final class Attachments {
  private final Wizard<?> wizard;
  private final BoundWizard form;
  private final WebTexts texts;
  private final Binder binder;

  public Attachments(RequestContext context, Wizard<?> wizard) {
    this.wizard = wizard;
    this.form = context.bind(wizard);
    this.texts = context.texts();
    this.binder = context.settings.binder();
  }

  public Optional<FormField> field(String path) {
    return form.step().field(path).filter(FileFields::takesFiles);
  }

  /** The paths of the step's fields that take files. */
  public List<String> paths() {
    return form.step().allFields().stream()
        .filter(FileFields::takesFiles)
        .map(FormField::path)
        .toList();
  }

  /**
   * Stores the files that their fields allow. A single file replaces the one before it.
   *
   * @return why others were refused, by field
   */
  public Map<String, List<String>> add(List<IncomingFile> files, Uploads uploads) {
    Map<String, List<String>> refusals = new LinkedHashMap<>();
    for (IncomingFile file : files) {
      FormField field = field(file.field()).orElse(null);
      if (field == null) {
        continue;
      }
      List<Object> held =
          new ArrayList<>(field.kind() == FieldKind.FILES ? held(wizard, field) : List.of());
      String refusal = refusalUnread(field, file, held.size());
      if (refusal == null) {
        UploadAdmission.Result result = admit(field, file, uploads);
        if (result instanceof UploadAdmission.Admitted admitted) {
          held.add(admitted.upload());
          set(field, held);
          continue;
        }
        refusal =
            result instanceof UploadAdmission.Refused refused
                ? say(
                    refused.textKey(),
                    file,
                    texts.types(field.description().limits().contentTypes()))
                : ((UploadAdmission.RefusedByInspector) result).message();
      }
      refusals.computeIfAbsent(field.path(), path -> new ArrayList<>()).add(refusal);
    }
    return refusals;
  }

  /** Whether each of the files seems to be there already, as after a double click. */
  public boolean holdsAll(List<IncomingFile> files) {
    return files.stream().allMatch(this::holds);
  }

  private boolean holds(IncomingFile file) {
    return field(file.field()).map(FormField::uploads).orElse(List.of()).stream()
        .anyMatch(held -> held.size() == file.size() && file.name().endsWith(held.fileName()));
  }

  public Outcome remove(String uploadId) {
    for (FormField field : form.step().allFields()) {
      List<Upload> kept = new ArrayList<>(field.uploads());
      if (kept.removeIf(upload -> upload.id().equals(uploadId))) {
        return set(field, kept);
      }
    }
    return new Outcome.Refused(Outcome.Reason.UNREACHABLE, "The step has no such file");
  }

  private @Nullable String refusalUnread(FormField field, IncomingFile file, int held) {
    if (file.size() > FileFields.maxBytes(field)) {
      return say("file.tooLarge", file, texts.size(FileFields.maxBytes(field)));
    }
    return file.content() == null || held >= FileFields.maxCount(field)
        ? say("file.tooMany", file, Integer.toString(FileFields.maxCount(field)))
        : null;
  }

  private String say(String key, IncomingFile file, String limit) {
    return texts.get(
        key, TextDirection.isolate(WebTexts.shorten(file.name()), texts.locale()), limit);
  }

  private UploadAdmission.Result admit(FormField field, IncomingFile file, Uploads uploads) {
    try (InputStream content = requireNonNull(file.content()).call()) {
      return new UploadAdmission(wizard, binder, texts.locale(), uploads)
          .admit(field, file.name(), file.contentType(), content, FileFields.maxBytes(field));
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
