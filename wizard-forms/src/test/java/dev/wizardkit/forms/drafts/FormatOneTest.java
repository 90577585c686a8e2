package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.aesKey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.Visit;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every release must open the drafts in {@code format-1}. Add to those files; never change one. */
class FormatOneTest {
  private static final Instant START = Instant.parse("2026-01-01T09:00:00Z");
  private static final Order BLANK = new Order(null, null, null);
  private static final Order FILLED =
      new Order(
          "Zoë", "4111-1111", List.of(new Upload("f00d", "receipt.pdf", "application/pdf", 1234)));
  private static final List<Visit> VISITS =
      List.of(
          new Visit("name", START, START.plusMillis(1500), Move.Cause.NEXT),
          new Visit("card", START.plusMillis(1500), null, null));

  private static final WizardSnapshot<Order> ORDER =
      new WizardSnapshot<>(
          "order",
          1,
          WizardStatus.ACTIVE,
          "run-1",
          FILLED,
          BLANK,
          true,
          Map.of("card", new RejectedInput("xx", "is not a card")),
          Map.of("card", List.of("is not a card")),
          List.of("name", "card"),
          1,
          Map.of(
              "name", new Mark<>(Standing.PASSED, true, "card", Set.of("receipts"), FILLED, BLANK)),
          VISITS,
          new Timer(0, START.plusSeconds(900), null));

  private static final WizardSnapshot<Order> FINISHED =
      new WizardSnapshot<>(
          "order",
          1,
          WizardStatus.CANCELLED,
          "run-2",
          Orders.wizard().build().emptyData(),
          Orders.wizard().build().emptyData(),
          false,
          Map.of(),
          Map.of(),
          List.of("name"),
          0,
          Map.of(),
          List.of(new Visit("name", START, START.plusSeconds(5), Move.Cause.CANCEL)),
          null);

  private static final WizardSnapshot<Map<String, Object>> SURVEY =
      new WizardSnapshot<>(
          "survey",
          1,
          WizardStatus.ACTIVE,
          "run-3",
          Map.of(
              "age",
              36,
              "born",
              LocalDate.of(1990, 3, 4),
              "budget",
              new BigDecimal("10.50"),
              "id",
              (1L << 53) + 1,
              "tags",
              Set.of("a"),
              "rows",
              List.of(Map.of("ok", true)),
              "byYear",
              Map.of(2025, 0.5)),
          Map.of(),
          false,
          Map.of(),
          Map.of(),
          List.of("name", "card"),
          0,
          Map.of(),
          VISITS,
          new Timer(0, null, Duration.ofSeconds(90)));

  private static <T> WizardSnapshot<T> open(WizardDefinition<T> definition, String id)
      throws URISyntaxException {
    DraftStore samples =
        DraftStore.directory(Path.of(FormatOneTest.class.getResource("format-1").toURI()));
    DraftKey key = new DraftKey("default", definition.id(), id);
    WizardSnapshot<T> snapshot =
        DraftFormat.builder(definition)
            .keys(aesKey(1))
            .build()
            .read(key, samples.load(key).orElseThrow().document());
    return Wizard.builder(definition, snapshot.initialData())
        .clock(new ManualClock(START))
        .scheduler(new ManualClock())
        .restore(snapshot)
        .snapshot();
  }

  private static <T> WizardDefinition<T> timed(WizardDefinition.Builder<T> builder) {
    return builder.configureStep("card", s -> s.after(Duration.ofMinutes(15), "name")).build();
  }

  @Test
  void opensADraftWithEveryPart() throws URISyntaxException {
    assertThat(open(timed(Orders.wizard()), "open")).isEqualTo(ORDER);
  }

  @Test
  void opensAnEncryptedDraft() throws URISyntaxException {
    assertThat(open(timed(Orders.wizard().secret("card")), "secret")).isEqualTo(ORDER);
  }

  @Test
  void opensAFinishedRun() throws URISyntaxException {
    assertThat(open(Orders.wizard().build(), "finished")).isEqualTo(FINISHED);
  }

  @Test
  void opensMapData() throws URISyntaxException {
    assertThat(
            open(
                timed(WizardDefinition.createLinearWizard("survey").step("name").step("card")),
                "map"))
        .isEqualTo(SURVEY);
  }
}
