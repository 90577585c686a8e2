package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.Client.Reply;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

/** A page says nothing that is untrue or not yet due, and is not silent where it must speak. */
class MisleadingPagesTest extends Served {
  public static class Address {
    public @NotBlank String street;
    public @NotBlank String town;
  }

  record Move(
      String name,
      @Pattern(regexp = "\\d{4}") String pin,
      List<String> vans,
      @Size(min = 1) List<@Valid Address> addresses) {}

  private final Map<String, String> texts = new HashMap<>();

  private Reply start(Consumer<Step.Builder<Move>> first) {
    WizardDefinition<Move> definition =
        WizardDefinition.createLinearWizard("trip", Move.class)
            .step("first", first)
            .step("last")
            .secret("pin")
            .validateEachStep(BeanRules.ofFields())
            .build();
    Move data = new Move(null, null, null, List.of(address()));
    serve(
        new Host(
            WizardHandler.builder(WizardSessions.builder(definition, store).build())
                .startWith((actor, parameters) -> data)
                .binder(Binder.builder().messages((key, locale) -> texts.get(key)).build())
                .build()));
    return client.start();
  }

  private static Address address() {
    Address address = new Address();
    address.street = "1 High Street";
    address.town = "Leeds";
    return address;
  }

  private static String title(Reply page) {
    return page.find("<title>.* – (.*?)</title>");
  }

  @Test
  void theWizardsTitleQuotesAnswersWhereThereAreAny() {
    texts.put("trip.title", "Moving {{name}}");
    Reply page = start(s -> s.fields("name"));
    assertThat(title(page)).isEqualTo("Moving …");
    page = page.press("next", "name", "<Ada>");
    assertThat(page.body).doesNotContain("{{", "<Ada>");
    assertThat(title(page)).isEqualTo("Moving <Ada>");
    assertThat(title(page.press("save"))).isEqualTo("Moving <Ada>");
    assertThat(title(client.get(page.path()).press("next"))).isEqualTo("Moving <Ada>");
    assertThat(title(client.get("/app/trip/no/such/page"))).isEqualTo("Moving …");
  }

  @Test
  void aQuotationThatNamesNothingIsLoggedOnce() {
    texts.put("step.first.body", "{{name}} and {{fullName}}");
    List<String> warnings = new CopyOnWriteArrayList<>();
    Logger log = Logger.getLogger("dev.wizardkit.forms.binding.QuotedAnswers");
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      assertThat(start(s -> s.fields("name")).press("update").body).contains("and {{fullName}}");
    } finally {
      log.setFilter(null);
    }
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("\"trip\"", "in: {{name}} and {{fullName}}");
  }

  @Test
  void theKeyOfAStepsErrorReachesPagesAndJsonInWords() {
    texts.put("error.closed", "We are closed");
    Reply page =
        start(s -> s.validate((move, ctx) -> ValidationResult.error("", "error.closed")))
            .press("next");
    assertThat(page.body).contains("<li>We are closed</li>");
    String draft = page.path().replace("/app/", "/app/api/").replace("/first", "");
    assertThat(client.get(draft).json().at("/step/errors/0").asString()).isEqualTo("We are closed");
  }

  @Test
  void aSecretWithAnErrorIsNotOfferedForKeeping() {
    Reply page = start(s -> s.fields("pin")).press("next", "pin", "12");
    assertThat(page.errors("pin")).isNotEmpty();
    assertThat(page.body).doesNotContain("wk-saved");
    assertThat(page.press("next", "pin", "1234").press("back").body).contains("wk-saved");
  }

  @Test
  void aChoiceWithoutOptionsSaysSoUnlessItHasAHint() {
    Consumer<Step.Builder<Move>> noVans = s -> s.options("vans", move -> List.of());
    assertThat(start(noVans).body).contains("There is nothing to choose from");
    assertThat(start(s -> s.options("vans", move -> List.of("Luton"))).body)
        .doesNotContain("nothing to choose");
    texts.put("vans.hint", "Give a date first");
    assertThat(start(noVans).body).contains("Give a date first").doesNotContain("nothing to");
  }

  @Test
  void aNewRowHasNoErrorsUntilItIsChecked() {
    Reply page =
        start(s -> s.fields("addresses"))
            .press("next", "addresses[0].street", "1 High Street", "addresses[0].town", "")
            .press("addRow:addresses", "addresses[0].street", "1 High Street");
    assertThat(page.body).contains("<legend>Address 2</legend>", "Add address<");
    assertThat(page.errors("addresses[0].town")).isNotEmpty();
    assertThat(page.errors("addresses[1].street")).isEmpty();

    page = page.press("update", "addresses[1].street", "2 Low Road");
    assertThat(page.errors("addresses[1].town")).isEmpty();
    page = page.press("next", "addresses[1].street", "2 Low Road");
    assertThat(page.errors("addresses[1].town")).isNotEmpty();
  }
}
