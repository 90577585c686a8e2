package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.Journey;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.swing.WizardPanel;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialPageTest {
  enum Room {
    BAR,
    TERRACE,
    PRIVATE_ROOM
  }

  record Booking(
      @NotNull @FutureOrPresent LocalDate day,
      @NotNull @Min(1) @Max(20) Integer guests,
      @NotNull Room room,
      @NotBlank String occasion,
      @NotBlank @Email String email) {}

  private final Map<String, Booking> bookings = new ConcurrentHashMap<>();

  private final WizardDefinition<Booking> booking =
      WizardDefinition.createLinearWizard("booking", Booking.class)
          .step("table", s -> s.title("Your table").fields(Booking::day, Booking::guests))
          .step("room", s -> s.title("Where to sit").fields(Booking::room))
          .step(
              "occasion",
              s -> s.fields(Booking::occasion).enabledWhen(b -> b.room() == Room.PRIVATE_ROOM))
          .step("contact", s -> s.fields(Booking::email))
          .step("review", s -> s.title("Check your answers"))
          .validateEachStep(BeanRules.ofFields())
          .onComplete((data, ctx) -> reserve(ctx.completionKey(), data))
          .build();

  private void reserve(String key, Booking wanted) {
    if (wanted.room() == Room.BAR && wanted.guests() > 4) {
      throw new RejectedException("room", "The bar seats four at most");
    }
    bookings.putIfAbsent(key, wanted);
  }

  @Test
  void aLargePartyIsSentBackToChooseAnotherRoom() {
    LocalDate day = LocalDate.of(2100, 5, 1);
    Journey.start(booking)
        .next()
        .expectErrors("day", "guests")
        .fill(Booking::day, day)
        .fill(Booking::guests, 6)
        .next()
        .fill(Booking::room, Room.BAR)
        .next()
        .expectStep("contact")
        .fill(Booking::email, "ada@example.com")
        .next()
        .finish()
        .expectStep("room")
        .expectErrors("room")
        .fill(Booking::room, Room.TERRACE)
        .finish()
        .expectStep("review")
        .finish()
        .expectCompleted();
    assertThat(bookings.values())
        .containsExactly(new Booking(day, 6, Room.TERRACE, null, "ada@example.com"));
  }

  @Test
  void theWizardIsServed(@TempDir Path drafts) throws Exception {
    int port = 0;
    WizardSessions<Booking> sessions = WizardSessions.of(booking, DraftStore.directory(drafts));
    WizardHandler handler = WizardHandler.of(sessions);

    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(WizardServlet.pages(handler), "/booking/*");
    context.addServlet(WizardServlet.api(handler), "/api/booking/*");
    Server jetty = new Server(new InetSocketAddress("localhost", port));
    jetty.setHandler(context);
    jetty.start();
    try {
      HttpResponse<String> page =
          HttpClient.newBuilder()
              .followRedirects(HttpClient.Redirect.NORMAL)
              .build()
              .send(
                  HttpRequest.newBuilder(jetty.getURI().resolve("/booking")).build(),
                  HttpResponse.BodyHandlers.ofString());
      assertThat(page.body()).contains("Your table", "Guests");
    } finally {
      jetty.stop();
    }
  }

  /** Only compiled: the desktop tests drive a real window. */
  Optional<Booking> ask() {
    Optional<Booking> result = WizardPanel.builder(booking, booking.emptyData()).showDialog(null);
    return result;
  }
}
