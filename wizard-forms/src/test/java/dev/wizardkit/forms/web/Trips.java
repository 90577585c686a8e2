package dev.wizardkit.forms.web;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.spec.SecretKeySpec;

/** A wizard with a little of everything, and what its callbacks saw. */
final class Trips {
  enum Plan {
    FREE,
    BUSINESS
  }

  enum Extra {
    BIKE,
    DOG
  }

  record Guest(@NotBlank String name, @NotNull @Min(0) Integer age) {
    Guest {
      if ("boom".equals(name)) {
        throw new IllegalArgumentException("no explosives");
      }
    }
  }

  record Trip(
      @NotBlank String name,
      LocalDate date,
      @DecimalMin("0") @Digits(integer = 9, fraction = 2) BigDecimal budget,
      Integer nights,
      Long reference,
      @NotNull Plan plan,
      boolean insured,
      boolean winterSports,
      Set<Extra> extras,
      @Size(max = 1000) List<@Valid Guest> guests,
      @UploadLimits(maxBytes = 200_000_000) Upload passport,
      @Size(max = 2) @UploadLimits(maxBytes = 1000, types = "image/*") List<Upload> photos,
      @NotBlank String password,
      String role) {}

  final ManualClock clock = new ManualClock();
  final List<Trip> completed = new CopyOnWriteArrayList<>();
  volatile Runnable beforeCompletion = () -> {};

  final WizardDefinition<Trip> definition =
      WizardDefinition.createLinearWizard("trip", Trip.class)
          .step("who", s -> s.fields("name", "date", "budget", "nights", "reference"))
          .step(
              "plan",
              s ->
                  s.fields("plan", "insured", "winterSports", "extras")
                      .showWhen("winterSports", Trip::insured))
          .step("guests", s -> s.fields("guests"))
          .step("papers", s -> s.fields("passport", "photos").optional())
          .step("account", s -> s.fields("password"))
          .step("review")
          .secret("password")
          .validateEachStep(BeanRules.ofFields())
          .onComplete(
              (trip, ctx) -> {
                beforeCompletion.run();
                completed.add(trip);
              })
          .build();

  WizardSessions<Trip> sessions(DraftStore store, Path files) {
    var key = new SecretKeySpec(new byte[32], "AES");
    return WizardSessions.builder(DraftFormat.builder(definition).keys(key).build(), store)
        .files(FileStore.directory(files))
        .clock(clock)
        .build();
  }
}
