package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of docs/uploads.md. */
class UploadsPageTest {
  record Evidence(
      @Size(max = 5) @UploadLimits(maxBytes = 2_000_000, types = "image/*") List<Upload> photos) {}

  private static final byte[] PHOTO = {1, 2, 3};

  @TempDir Path home;
  @TempDir Path archive;

  @Test
  void onCompleteCopiesTheUploads() {
    WizardDefinition<Evidence> evidence =
        WizardDefinition.createLinearWizard("evidence", Evidence.class)
            .step("photos", s -> s.required(Evidence::photos))
            .validateEachStep(BeanRules.ofFields())
            .onComplete(this::keep)
            .build();

    WizardSessions<Evidence> sessions =
        WizardSessions.builder(evidence, DraftStore.directory(home.resolve("drafts")))
            .files(FileStore.directory(home.resolve("files")))
            .build();

    Actor ada = Actor.of("ada");
    sessions.runWithUploads(
        ada,
        sessions.create(ada).id(),
        1,
        (w, uploads) -> {
          w.actions().updateField(Evidence::photos, List.of(storePhoto(uploads)));
          return w.navigation().goNext().join();
        });
    assertThat(archive.toFile().listFiles())
        .singleElement()
        .satisfies(copy -> assertThat(copy).hasBinaryContent(PHOTO));
  }

  void keep(Evidence answers, WizardContext ctx) throws IOException {
    for (Upload photo : answers.photos()) {
      try (InputStream content = ctx.service(Uploads.class).open(photo)) {
        Files.copy(content, archive.resolve(photo.id()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static Upload storePhoto(Uploads uploads) {
    try {
      return uploads.store("roof.png", "image/png", new ByteArrayInputStream(PHOTO), 10);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
