package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.FieldDescription.Option;
import dev.wizardkit.forms.binding.Limits.Bound;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.hibernate.validator.constraints.Range;
import org.junit.jupiter.api.Test;

class DescribingFieldsTest {
  enum Loss {
    THEFT,
    WATER_DAMAGE
  }

  interface Strict {}

  record Address(@NotBlank @Pattern(regexp = "\\d{5}") String zip) {}

  record Person(String name, Person partner) {}

  static class Contact {
    @Email private String email;
    private int age;

    public String getEmail() {
      return email;
    }

    public void setEmail(String email) {
      this.email = email;
    }

    public int getAge() {
      return age;
    }

    public void setAge(int age) {
      this.age = age;
    }
  }

  record Claim(
      @NotNull Loss loss,
      @Size(max = 2000) String story,
      @Positive @DecimalMax("5000") @Digits(integer = 4, fraction = 2) BigDecimal amount,
      @Range(min = 1, max = 9) Integer rooms,
      @Past LocalDate lossDate,
      @AssertTrue boolean declared,
      Boolean insured,
      @NotBlank(groups = Strict.class) String phone,
      @Size(max = 2)
          @UploadLimits(
              maxBytes = 2_000_000,
              types = {"image/*", "application/pdf"})
          List<Upload> receipts,
      Contact contact,
      Address home,
      Address billing,
      Person person,
      Thread thread,
      String country,
      String region) {}

  private static final Binder BINDER =
      Binder.builder().messages("dev.wizardkit.forms.binding.labels").build();

  private static Wizard<Claim> start(Locale locale, Consumer<Step.Builder<Claim>> step) {
    WizardDefinition<Address> address =
        WizardDefinition.createLinearWizard("address", Address.class)
            .step("place", s -> s.fields("zip"))
            .build();
    WizardDefinition<Claim> claim =
        WizardDefinition.createLinearWizard("claim", Claim.class)
            .step("loss", step)
            .include("home", Claim::home, address)
            .include("billing", Claim::billing, address)
            .validateEachStep(BeanRules.ofFields())
            .build();
    return Wizard.builder(claim, claim.emptyData()).locale(locale).start();
  }

  private static FieldDescription describe(String path) {
    return describe(path, Locale.UK);
  }

  private static FieldDescription describe(String path, Locale locale) {
    return BINDER.bind(start(locale, s -> s.fields(path))).step().fields().get(0).description();
  }

  @Test
  void kindsComeFromTypesAndConstraints() {
    assertThat(
            List.of(
                "loss",
                "story",
                "amount",
                "rooms",
                "lossDate",
                "declared",
                "phone",
                "receipts",
                "contact",
                "contact.email"))
        .extracting(path -> describe(path).kind().name())
        .containsExactly(
            "CHOICE",
            "MULTILINE",
            "DECIMAL",
            "INTEGER",
            "DATE",
            "CHECKBOX",
            "PHONE",
            "FILES",
            "GROUP",
            "EMAIL");
  }

  @Test
  void limitsComeFromConstraints() {
    assertThat(describe("amount").limits().min()).isEqualTo(new Bound(BigDecimal.ZERO, false));
    assertThat(describe("amount").limits().max()).isEqualTo(new Bound(new BigDecimal(5000), true));
    assertThat(describe("amount").limits().fractionDigits()).isEqualTo(2);
    assertThat(describe("rooms").limits().max()).isEqualTo(new Bound(new BigDecimal(9), true));
    assertThat(describe("lossDate").limits().tense()).isEqualTo(Limits.Tense.PAST);
    assertThat(describe("home.zip").limits().pattern()).isEqualTo("\\d{5}");
  }

  @Test
  void requiredFollowsWhatTheStepChecks() {
    assertThat(List.of("loss", "declared", "story", "phone"))
        .filteredOn(path -> describe(path).required())
        .containsExactly("loss", "declared");
    Wizard<Claim> strict =
        start(
            Locale.UK,
            s -> s.fields("phone").required("story").validate(BeanRules.ofGroups(Strict.class)));

    assertThat(BINDER.bind(strict).step().fields())
        .hasSize(2)
        .allMatch(field -> field.description().required());
  }

  @Test
  void labelsHintsAndAutofillHaveDefaults() {
    assertThat(describe("lossDate").label()).isEqualTo("Loss date");
    assertThat(describe("lossDate").hint()).isEqualTo("For example, 27 Mar 1990");
    assertThat(describe("home.zip").autocomplete()).isEqualTo("postal-code");
    assertThat(describe("loss").options())
        .containsExactly(new Option("THEFT", "Theft"), new Option("WATER_DAMAGE", "Water damage"));
  }

  @Test
  void theBundleOverridesAndTranslates() {
    BoundWizard form =
        BINDER.bind(
            start(
                Locale.GERMANY,
                s ->
                    s.fields("loss")
                        .next("home")
                        .on("withdraw", "billing", t -> t.button("Withdraw"))));

    assertThat(describe("story", Locale.GERMANY).label()).isEqualTo("Was ist passiert?");
    assertThat(describe("story", Locale.GERMANY).hint()).isEqualTo("In your own words");
    assertThat(describe("loss", Locale.GERMANY).options())
        .contains(new Option("WATER_DAMAGE", "Wasserschaden"));
    assertThat(describe("insured", Locale.GERMANY).options())
        .containsExactly(new Option("true", "Ja"), new Option("false", "Nein"));
    assertThat(form.step().title()).isEqualTo("Der Schaden");
    assertThat(form.buttonLabel("loss", "withdraw")).isEqualTo("Zurückziehen");
  }

  @Test
  void aSubWizardsTextsApplyWhereverItIsIncludedUnlessThePlaceHasItsOwn() {
    BoundWizard form = BINDER.bind(start(Locale.GERMANY, s -> {}));

    assertThat(form.step("home.place").fields().get(0).label()).isEqualTo("Postleitzahl");
    assertThat(form.step("billing.place").fields().get(0).label()).isEqualTo("Billing postcode");
    assertThat(form.stepTitle("billing.place")).isEqualTo("Anschrift");
  }

  @Test
  void aLanguageWithoutABundleGetsTheBaseBundleNotTheDefaultLanguage() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(describe("story", Locale.ITALY).label()).isEqualTo("What happened?");
      assertThat(describe("lossDate", Locale.ITALY).hint()).startsWith("For example");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aNestedBeanBindsInTheOrderOfItsFields() {
    Wizard<Claim> wizard = start(Locale.UK, s -> s.fields("contact"));

    BINDER.bind(wizard).applyValues("loss", Map.of("contact.age", "36"));

    assertThat(describe("contact").children())
        .extracting(FieldDescription::name)
        .containsExactly("email", "age");
    assertThat(wizard.state().data().contact().getAge()).isEqualTo(36);
  }

  @Test
  void optionsFollowEarlierAnswers() {
    Wizard<Claim> wizard =
        start(
            Locale.UK,
            s ->
                s.fields("country", "region")
                    .options(
                        "region",
                        d -> "UK".equals(d.country()) ? List.of("Wales", "Scotland") : List.of()));
    BoundWizard form = BINDER.bind(wizard);
    assertThat(form.step().field("region").orElseThrow().kind()).isEqualTo(FieldKind.CHOICE);

    form.applyValues("loss", Map.of("country", "UK", "region", "Bavaria"));
    assertThat(wizard.navigation().goNext().join()).isInstanceOf(Outcome.Invalid.class);
    form.applyValues("loss", Map.of("region", "wales"));

    assertThat(wizard.state().data().region()).isEqualTo("Wales");
    assertThat(form.step().field("region").orElseThrow().description().options())
        .extracting(Option::label)
        .containsExactly("Wales", "Scotland");
  }

  record Region(String code) {
    @Override
    public String toString() {
      return code;
    }
  }

  record Place(String country, Region region) {}

  @Test
  void anOptionIsFoundEvenIfTheSameInputBringsItAbout() {
    Wizard<Place> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("w", Place.class)
                .step(
                    "a",
                    s ->
                        s.fields("country", "region")
                            .dependsOn("region", "country")
                            .options("region", d -> List.of(new Region(d.country() + "-1"))))
                .build(),
            new Place("DE", null));

    Outcome outcome =
        BINDER.bind(wizard).applyValues("a", Map.of("country", "FR", "region", "FR-1"));

    assertThat(outcome).isEqualTo(new Outcome.Stayed());
    assertThat(wizard.state().data()).isEqualTo(new Place("FR", new Region("FR-1")));
  }

  @Test
  void uploadLimitsAreDescribedAndChecked() {
    Limits limits = describe("receipts").limits();
    assertThat(limits.maxBytes()).isEqualTo(2_000_000);
    assertThat(limits.maxSize()).isEqualTo(2);
    assertThat(List.of("IMAGE/png", "application/pdf; a=b", "text/html", "image"))
        .filteredOn(limits::allowsContentType)
        .hasSize(2);

    assertThat(errorsOf(new Upload("1", "a.png", "image/png", 2_000_000), Locale.UK)).isEmpty();
    assertThat(errorsOf(new Upload("1", "a.png", "image/png", 2_000_001), Locale.FRANCE))
        .containsExactly("ne doit pas dépasser 2 MB");
    assertThat(errorsOf(new Upload("1", "a.html", "text/html", 1), Locale.UK))
        .containsExactly("must be a file of type image/*, application/pdf");
  }

  private static List<String> errorsOf(Upload upload, Locale locale) {
    Wizard<Claim> wizard = start(locale, s -> s.fields("receipts"));
    BoundWizard form = BINDER.bind(wizard);
    form.applyValues("loss", Map.of("receipts", List.of(upload)));
    wizard.actions().validate().join();
    return form.step().fields().get(0).errors();
  }

  @Test
  void metadataSaysWhereTheReviewIsShownAndHowAStepComesIn() {
    assertThat(stepForm("review", s -> {}).showsReview()).isTrue();
    assertThat(stepForm("review", s -> s.meta("review", false)).showsReview()).isFalse();
    assertThat(stepForm("check", s -> s.meta("review", true)).showsReview()).isTrue();
    assertThat(stepForm("a", s -> {}).transition()).isEqualTo(StepForm.Animation.NONE);
    assertThat(stepForm("a", s -> s.meta("transition", "slide")).transition())
        .isEqualTo(StepForm.Animation.SLIDE);
    assertThatThrownBy(() -> stepForm("a", s -> s.meta("transition", "spin")))
        .hasMessageContainingAll("spin", "FADE");
  }

  private static StepForm stepForm(String id, Consumer<Step.Builder<Map<String, Object>>> step) {
    return BINDER
        .bind(
            Wizard.start(WizardDefinition.createLinearWizard("w").step(id, step).build(), Map.of()))
        .step();
  }

  @Test
  void errorsWithoutAControlAreStillShown() {
    Wizard<Claim> wizard =
        start(
            Locale.UK,
            s ->
                s.fields("story")
                    .validate(
                        (d, c) ->
                            ValidationResult.error("", "Try later")
                                .and(ValidationResult.error("lossDate", "is too long ago"))));

    wizard.navigation().goNext().join();

    assertThat(BINDER.bind(wizard).step().errors())
        .containsExactlyInAnyOrder("Try later", "Loss date is too long ago");
  }

  @Test
  void mapDataTakesItsKindsFromTheBundleOrFromItsValues() {
    WizardDefinition<Map<String, Object>> survey =
        WizardDefinition.createLinearWizard("survey")
            .step("a", s -> s.fields("age", "agrees", "pet.name", "score"))
            .build();
    Wizard<Map<String, Object>> wizard = Wizard.start(survey, Map.of("agrees", true));
    Map<String, String> texts = Map.of("survey.age.kind", "integer", "pet.name.label", "Your pet");
    BoundWizard form =
        Binder.builder().messages((key, locale) -> texts.get(key)).build().bind(wizard);

    form.applyForm("a", Map.of("age", List.of("36"), "pet.name", List.of("Rex")));
    form.applyValues("a", Map.of("score", 7));

    assertThat(wizard.state().data())
        .isEqualTo(Map.of("age", 36L, "agrees", false, "pet", Map.of("name", "Rex"), "score", 7));
    assertThat(form.step().fields())
        .extracting(FormField::label)
        .containsExactly("Age", "Agrees", "Your pet", "Score");
  }

  @Test
  void aFieldThatNoFormCanShowNamesTheRemedy() {
    assertThatThrownBy(() -> describe("thread"))
        .hasMessageContainingAll("\"thread\"", "Add a converter for Thread");
    assertThatThrownBy(() -> describe("person"))
        .hasMessageContainingAll("person.partner", "contains itself");
    Binder wrong =
        Binder.builder()
            .messages((key, locale) -> key.equals("story.kind") ? "file" : null)
            .build();
    assertThatThrownBy(() -> wrong.bind(start(Locale.UK, s -> s.fields("story"))).step())
        .hasMessageContaining("cannot be of the kind FILE");
  }
}
