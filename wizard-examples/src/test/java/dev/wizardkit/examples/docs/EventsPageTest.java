package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.testing.ManualClock;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class EventsPageTest {
  record Booking(String seat, String card, boolean paid) {}

  private final ManualClock clock = new ManualClock();

  private Wizard<Booking> holdASeat() {
    WizardDefinition<Booking> booking =
        WizardDefinition.createWizard("booking", Booking.class)
            .step("seat", s -> s.required("seat").on("hold", "payment", t -> t.button("Hold seat")))
            .step(
                "payment",
                s ->
                    s.on("settled", "booked", t -> t.when(Booking::paid))
                        .on("change", "seat", t -> t.unchecked().button("Change seat"))
                        .after(Duration.ofMinutes(10), "lapsed"))
            .step("booked", s -> s.completes())
            .step("lapsed", s -> s.aborts())
            .build();
    Wizard<Booking> wizard =
        Wizard.builder(booking, new Booking("12A", null, false))
            .clock(clock)
            .scheduler(clock)
            .start();
    assertThat(wizard.actions().send("hold").join())
        .isEqualTo(new Outcome.Moved("seat", "payment"));
    return wizard;
  }

  @Test
  void aSettledBookingCompletes() {
    Wizard<Booking> wizard = holdASeat();
    wizard.actions().send("settled", b -> new Booking(b.seat(), b.card(), true)).join();
    assertThat(wizard.state().status()).isEqualTo(WizardStatus.COMPLETED);
  }

  @Test
  void anUnpaidBookingLapses() {
    Wizard<Booking> wizard = holdASeat();
    clock.advance(Duration.ofMinutes(10));
    assertThat(wizard.state().status()).isEqualTo(WizardStatus.ABORTED);
  }
}
