package com.example.booking;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.swing.WizardPanel;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.NullUnmarked;

/** Books a table in a dialog, and keeps an unfinished booking in the folder that it is given. */
public final class BookingApp {
  @NullUnmarked
  record Booking(
      @NotBlank @Email String email,
      @NotNull LocalDate day,
      @NotNull @DecimalMin("10") BigDecimal deposit) {}

  private static final WizardDefinition<Booking> BOOKING =
      WizardDefinition.createLinearWizard("booking", Booking.class)
          .step("guest", s -> s.fields(Booking::email, Booking::day))
          .step("deposit", s -> s.fields(Booking::deposit))
          .validateEachStep(BeanRules.ofFields())
          .build();

  private BookingApp() {}

  public static void main(String[] args) {
    Optional<Booking> booking =
        WizardPanel.builder(BOOKING, BOOKING.emptyData())
            .binder(Binder.builder().messages("com.example.booking.labels").build())
            .session(s -> s.locale(Locale.UK))
            .autosave(Autosave.of(BOOKING, DraftStore.directory(Path.of(args[0]))))
            .showDialog(null);
    System.out.println(booking.map(made -> "Booked " + made).orElse("Not booked"));
  }
}
