package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ApplyingInputTest {
  enum Topic {
    NEWS,
    OFFERS
  }

  record Address(@NotBlank String city, Integer floor) {
    Address(String city) {
      this(city, null);
    }
  }

  record Profile(
      @NotBlank String name,
      LocalDate born,
      BigDecimal budget,
      boolean news,
      EnumSet<Topic> topics,
      @Valid Address address,
      String password,
      Integer pin,
      Upload photo,
      boolean hasPet,
      String pet,
      boolean terms,
      String role) {
    Profile {
      if (budget != null && budget.signum() < 0) {
        throw new IllegalArgumentException("must not be negative");
      }
    }
  }

  private static final WizardDefinition<Profile> DEFINITION =
      WizardDefinition.createLinearWizard("profile", Profile.class)
          .step("intro", s -> s.fields("terms"))
          .step(
              "main",
              s ->
                  s.fields(
                          "name",
                          "born",
                          "budget",
                          "news",
                          "topics",
                          "address",
                          "password",
                          "pin",
                          "photo",
                          "hasPet",
                          "pet")
                      .showWhen("pet", Profile::hasPet))
          .secret("password", "pin")
          .validateEachStep(BeanRules.ofFields())
          .build();

  private final Wizard<Profile> wizard =
      Wizard.builder(DEFINITION, DEFINITION.emptyData()).locale(Locale.GERMANY).start();
  private final BoundWizard form = Binder.standard().bind(wizard);

  private Outcome post(String... namesAndTexts) {
    Map<String, List<String>> texts = new HashMap<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      texts.computeIfAbsent(namesAndTexts[i], name -> new ArrayList<>()).add(namesAndTexts[i + 1]);
    }
    return form.applyForm("main", texts);
  }

  private Profile data() {
    return wizard.state().data();
  }

  private FormField field(String path) {
    return form.step("main").field(path).orElseThrow();
  }

  @Test
  void badDateAndBlankNameAreBothReportedAndTheTextSurvivesBackAndResume() {
    wizard.navigation().goNext().join();
    post("name", " ", "born", "xx", "address.city", "Bonn");

    Outcome outcome = wizard.navigation().goNext().join();

    assertThat(((Outcome.Invalid) outcome).errors()).containsOnlyKeys("name", "born");
    assertThat(field("born").errors()).singleElement().asString().contains("muss ein Datum sein");
    wizard.navigation().goPrevious().join();
    Wizard<Profile> resumed =
        Wizard.builder(DEFINITION, DEFINITION.emptyData()).restore(wizard.snapshot());
    assertThat(Binder.standard().bind(resumed).step("main").field("born").orElseThrow().text())
        .isEqualTo("xx");
  }

  @Test
  void retypingTheOldValueClearsTheRejectedText() {
    post("born", "4.3.1990");
    post("born", "xx");

    assertThat(post("born", "04.03.1990")).isEqualTo(new Outcome.Stayed());
    assertThat(wizard.state().rejectedInputs()).isEmpty();
  }

  @Test
  void untickedBoxesBecomeFalseAndEmptyAndOtherStepsAreUntouched() {
    form.applyForm("intro", Map.of("terms", List.of("on")));
    post("name", "Ada", "news", "on", "topics", "offers", "topics", "NEWS");
    assertThat(data().news()).isTrue();
    assertThat(field("topics").texts()).containsExactly("NEWS", "OFFERS");

    post();

    assertThat(data().news()).isFalse();
    assertThat(data().topics()).isEmpty();
    assertThat(data().name()).isEqualTo("Ada");
    assertThat(data().terms()).isTrue();
  }

  @Test
  void oneBadSelectionDoesNotLoseTheOthers() {
    assertThat(post("topics", "gossip", "topics", "NEWS")).isInstanceOf(Outcome.Invalid.class);

    assertThat(field("topics").texts()).containsExactly("NEWS", "gossip");
  }

  @Test
  void aHiddenPartOfAGroupIsNeitherShownNorBoundUntilItIsRevealed() {
    Wizard<Profile> session =
        Wizard.start(
            WizardDefinition.createLinearWizard("w", Profile.class)
                .step(
                    "a",
                    s -> s.fields("hasPet", "address").showWhen("address.floor", Profile::hasPet))
                .build(),
            DEFINITION.emptyData());
    BoundWizard bound = Binder.standard().bind(session);

    bound.applyValues("a", Map.of("address.city", "Bonn", "address.floor", 2));
    assertThat(bound.step().field("address.floor")).isEmpty();
    assertThat(session.state().data().address()).isEqualTo(new Address("Bonn"));

    bound.applyValues("a", Map.of("hasPet", true, "address.floor", 2));
    assertThat(session.state().data().address()).isEqualTo(new Address("Bonn", 2));
  }

  @Test
  void partialInputLeavesAbsentFieldsAlone() {
    post("news", "on", "topics", "NEWS");

    form.applyValues("main", Map.of("name", "Ada"));

    assertThat(data().news()).isTrue();
    assertThat(data().topics()).containsExactly(Topic.NEWS);
  }

  @Test
  void fieldsThatTheStepDoesNotShowAreIgnored() {
    Profile before = data();

    form.applyValues(
        "main",
        Map.of("role", "admin", "terms", true, "pet", "Rex", "no[such", 1, "address.class", "x"));

    assertThat(data()).isEqualTo(before);
  }

  @Test
  void aFieldRevealedByTheSameInputIsBound() {
    form.applyValues("main", Map.of("hasPet", true, "pet", "Rex"));

    assertThat(data().pet()).isEqualTo("Rex");
  }

  @Test
  void typedValuesAreTakenAsTheyAreWhateverTheLocale() {
    form.applyValues(
        "main",
        Map.of(
            "budget",
            1.234,
            "born",
            "1990-03-04",
            "address",
            Map.of("city", "Bonn", "floor", 2.0)));

    assertThat(data().budget()).isEqualTo("1.234");
    assertThat(data().born()).isEqualTo("1990-03-04");
    assertThat(data().address()).isEqualTo(new Address("Bonn", 2));
    form.applyValues("main", Collections.singletonMap("budget", null));
    assertThat(data().budget()).isNull();
  }

  @Test
  void valuesOfTheWrongShapeAreErrorsThatCanBeMended() {
    Outcome outcome =
        form.applyValues("main", Map.of("name", List.of("a"), "address", "Bonn", "budget", true));
    assertThat(((Outcome.Invalid) outcome).errors()).containsOnlyKeys("name", "address", "budget");

    form.applyValues("main", Map.of("name", "Ada", "address.city", "Bonn", "budget", 1));

    assertThat(wizard.state().rejectedInputs()).isEmpty();
    assertThat(data().address()).isEqualTo(new Address("Bonn"));
  }

  @Test
  void aPartlyFilledGroupIsCheckedFieldByField() {
    wizard.navigation().goNext().join();
    post("name", "Ada", "address.city", "", "address.floor", "2");

    assertThat(((Outcome.Invalid) wizard.navigation().goNext().join()).errors())
        .containsOnlyKeys("address.city");
  }

  @Test
  void aThrowingConstructorGivesAFieldErrorAndLosesNothing() {
    Outcome outcome = post("name", "Ada", "budget", "-1.000,5", "born", "xx");

    assertThat(((Outcome.Invalid) outcome).errors()).containsOnlyKeys("budget", "born");
    assertThat(field("budget").text()).isEqualTo("-1.000,5");
    assertThat(data().name()).isEqualTo("Ada");
  }

  @Test
  void aSecretIsNeverTrimmedNeverShownAndKeptWhenLeftBlank() {
    post("password", " hunter2 ", "pin", "47x11");
    post("password", "");

    assertThat(data().password()).isEqualTo(" hunter2 ");
    assertThat(field("password").answered()).isTrue();
    wizard.navigation().goNext().join();
    wizard.navigation().goNext().join();
    assertThat(field("pin").errors()).isNotEmpty();
    assertThat(
            form.step() + " " + form.values() + wizard.state().rejectedInputs().get("pin").text())
        .doesNotContain("hunter2", "47x11");
  }

  @Test
  void onlyAnUploadObjectBindsAFileField() {
    Upload photo = new Upload("k1", "me.png", "image/png", 10);
    form.applyValues("main", Map.of("photo", photo));

    post("photo", "k2", "photo.id", "k2");
    form.applyValues(
        "main",
        Map.of("photo", Map.of("id", "k2", "fileName", "x", "contentType", "x", "size", 1)));
    form.applyValues("main", Map.of("photo", "k2", "photo.id", "k2"));

    assertThat(field("photo").uploads()).containsExactly(photo);
  }

  @Test
  void anEndedWizardRefusesInput() {
    wizard.actions().cancel().join();

    assertThat(post("name", "Ada")).isInstanceOf(Outcome.Refused.class);
  }

  @Test
  void valuesReadBackAsTheSameData() {
    post(
        "name",
        "Ada",
        "born",
        "4.3.1990",
        "budget",
        "1.234",
        "topics",
        "NEWS",
        "address.city",
        "Bonn");
    Wizard<Profile> other =
        Wizard.builder(DEFINITION, DEFINITION.emptyData()).locale(Locale.US).start();

    Binder.standard().bind(other).applyValues("main", form.values());

    assertThat(other.state().data()).isEqualTo(data());
    assertThat(form.values()).doesNotContainKeys("role", "password", "pet");
  }

  @Test
  void anApplicationsConverterMakesARecordOneField() {
    Binder binder =
        Binder.builder()
            .converter(
                Address.class,
                (text, locale) -> {
                  if (text.startsWith("$")) {
                    throw new ConversionException("{0} is no city", text);
                  }
                  return new Address(text.substring(0, 4));
                })
            .build();
    BoundWizard custom = binder.bind(wizard, Locale.UK);

    assertThat(custom.applyValues("main", Map.of("address", "$1 {0}")))
        .isEqualTo(new Outcome.Invalid("main", Map.of("address", List.of("$1 {0} is no city"))));
    assertThat(custom.applyValues("main", Map.of("address", "Ulm")))
        .isEqualTo(new Outcome.Invalid("main", Map.of("address", List.of("is not valid"))));
    custom.applyValues("main", Map.of("address", "Bonn"));
    assertThat(data().address()).isEqualTo(new Address("Bonn"));
  }
}
