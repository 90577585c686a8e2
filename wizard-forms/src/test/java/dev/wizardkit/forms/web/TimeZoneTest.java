package dev.wizardkit.forms.web;

import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Validation;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.PastOrPresent;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** At noon in London on 1 March, it is 2 March in Auckland. */
class TimeZoneTest {
  private static final Clock NOON = Clock.fixed(Instant.parse("2020-03-01T12:00:00Z"), UTC);
  private static final ZoneId AUCKLAND = ZoneId.of("Pacific/Auckland");
  private static final ZoneId LONDON = ZoneId.of("Europe/London");
  private static final LocalDate FIRST = LocalDate.of(2020, 3, 1);
  private static final LocalDate SECOND = FIRST.plusDays(1);

  record Dates(@PastOrPresent LocalDate lost, @FutureOrPresent LocalDate due) {}

  private static WizardDefinition<Dates> definition(BeanRules rules) {
    return WizardDefinition.createLinearWizard("trip", Dates.class)
        .step("when", s -> s.fields("lost", "due"))
        .validateEachStep(rules)
        .build();
  }

  private static Set<String> refused(
      BeanRules rules, LocalDate both, UnaryOperator<Wizard.Builder<Dates>> session) {
    try (var wizard =
        session.apply(Wizard.builder(definition(rules), new Dates(both, both))).start()) {
      wizard.navigation().goNext().join();
      return wizard.validation().errors().keySet();
    }
  }

  @Test
  void eachSessionGoesByItsOwnDay() {
    BeanRules rules = BeanRules.ofFields();
    assertThat(refused(rules, SECOND, s -> s.clock(NOON).zone(AUCKLAND))).isEmpty();
    assertThat(refused(rules, SECOND, s -> s.clock(NOON).zone(UTC))).containsExactly("lost");
    assertThat(refused(rules, FIRST, s -> s.clock(NOON.withZone(AUCKLAND)))).containsExactly("due");
  }

  @Test
  void withoutAZoneTheFactorysClockCounts() {
    assertThat(refused(BeanRules.ofFields(), SECOND, s -> s.clock(NOON))).containsExactly("due");
  }

  @Test
  void aZoneAloneKeepsTheTimeOfTheApplicationsProvider() {
    try (var factory =
        Validation.byDefaultProvider()
            .configure()
            .clockProvider(() -> NOON)
            .buildValidatorFactory()) {
      BeanRules rules = BeanRules.ofFields(factory);
      assertThat(refused(rules, SECOND, s -> s)).containsExactly("lost");
      assertThat(refused(rules, SECOND, s -> s.zone(AUCKLAND))).isEmpty();
    }
  }

  @Test
  void eachRequestMayNameTheZone() {
    var sessions =
        WizardSessions.builder(definition(BeanRules.ofFields()), DraftStore.inMemory())
            .clock(NOON)
            .build();
    WizardServlet pages =
        WizardServlet.pages(WizardHandler.of(sessions))
            .customize(
                (http, request) ->
                    request.actor(user -> user.withZone(ZoneId.of(http.getHeader("Zone")))));
    try (Host host = new Host(context -> context.addServlet(pages, "/trip/*"))) {
      Client client = new Client(host.origin());
      client.headers.put("Zone", LONDON.getId());
      Client.Reply page = client.start().press("next", "lost", SECOND.toString());
      assertThat(page.errors("lost")).isNotEmpty();
      client.headers.put("Zone", AUCKLAND.getId());
      assertThat(page.press("next", "lost", SECOND.toString()).heading()).isEqualTo("All done");
    }
  }
}
