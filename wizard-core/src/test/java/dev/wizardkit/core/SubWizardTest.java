package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.finish;
import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.set;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SubWizardTest {
  record Address(String country, String region, String code) {}

  record Parcel(Address home, boolean billElsewhere, Address billing) {}

  private static final Map<String, List<String>> REGIONS =
      Map.of("DE", List.of("BY"), "FR", List.of("IDF"));

  private final List<String> contexts = new ArrayList<>();
  private final List<Parcel> results = new ArrayList<>();

  private final WizardDefinition<Address> address =
      WizardDefinition.createLinearWizard("address", Address.class)
          .step(
              "country",
              s ->
                  s.required("country")
                      .onEnter(
                          (d, c) ->
                              contexts.add(
                                  c.definition().id() + " " + c.step().id() + " " + c.fields())))
          .step(
              "region",
              s ->
                  s.required("region", "code")
                      .options("region", d -> REGIONS.get(d.country()))
                      .dependsOn("region", "country")
                      .showWhen("code", d -> "FR".equals(d.country()))
                      .onSubmitAsync(
                          (d, c) ->
                              "0".equals(d.code())
                                  ? failedFuture(new RejectedException("code", "is unknown"))
                                  : completedFuture(d)))
          .secret(Address::code)
          .build();

  private final WizardDefinition<Parcel> parcel =
      WizardDefinition.createLinearWizard("parcel", Parcel.class)
          .include("home", Parcel::home, address)
          .step("ask", s -> s.fields(Parcel::billElsewhere))
          .include(
              "billing",
              Parcel::billing,
              address,
              s -> s.title("Billing").enabledWhen(Parcel::billElsewhere))
          .step("review")
          .onComplete((d, c) -> results.add(d))
          .build();

  private final Wizard<Parcel> wizard =
      Wizard.builder(parcel, parcel.emptyData()).locale(Locale.ENGLISH).start();

  @Test
  void stepsJoinTheRouteUnderTheirSectionsId() {
    assertThat(wizard.navigation().route())
        .containsExactly("home.country", "home.region", "ask", "review");
    set(wizard, "billElsewhere", true);
    assertThat(wizard.navigation().route())
        .containsSequence("ask", "billing.country", "billing.region", "review");
    assertThat(parcel.step("billing.region").section().orElseThrow().title()).isEqualTo("Billing");
    assertThat(parcel.secretFields()).containsExactly("home.code", "billing.code");
    assertThat(contexts).containsExactly("address country [country]");
  }

  @Test
  void aSubWizardKnowsTheSecretsThatTheOuterOneMarks() {
    List<Set<String>> seen = new ArrayList<>();
    WizardDefinition<Address> inner =
        WizardDefinition.createLinearWizard("a", Address.class)
            .step("s", s -> s.onEnter((d, c) -> seen.add(c.secretFields())))
            .build();
    WizardDefinition<Parcel> outer =
        WizardDefinition.createLinearWizard("p", Parcel.class)
            .include("home", Parcel::home, inner)
            .include("billing", Parcel::billing, inner)
            .secret("home.code", "billing")
            .build();
    next(Wizard.start(outer, outer.emptyData()));
    assertThat(seen).containsExactly(Set.of("code"), Set.of(""));
  }

  @Test
  void errorsCarryTheFullPath() {
    assertThat(next(wizard)).isEqualTo(missing("home.country", "home.country"));
    set(wizard, "home", new Address("FR", "BY", "0"));
    assertThat(next(wizard, 2))
        .isEqualTo(
            new Outcome.Invalid(
                "home.region", Map.of("home.region", List.of("must be one of the options"))));
    assertThat(wizard.state().options("home.region")).contains(List.of("IDF"));
    set(wizard, "home.region", "IDF");
    assertThat(next(wizard))
        .isEqualTo(new Outcome.Invalid("home.region", Map.of("home.code", List.of("is unknown"))));
  }

  @Test
  void hiddenFieldsAndAbandonedSectionsAreNotInTheResult() {
    wizard
        .actions()
        .setData(
            new Parcel(new Address("DE", "BY", "hidden"), false, new Address("FR", "IDF", "1")));
    assertThat(wizard.state().fields("home.region")).containsExactly("home.region");
    assertThat(next(wizard, 4)).isEqualTo(new Outcome.Completed());
    assertThat(results).containsExactly(new Parcel(new Address("DE", "BY", null), false, null));
  }

  @Test
  void onlyARealChangeEmptiesADependentAnswer() {
    set(wizard, "home", new Address("DE", "BY", null));
    next(wizard, 3);
    set(wizard, "home.country", "DE");
    assertThat(wizard.navigation().stepStatus("home.region")).isEqualTo(StepStatus.PASSED);
    set(wizard, "home.country", "FR");
    assertThat(wizard.state().data().home().region()).isNull();
    assertThat(finish(wizard)).isEqualTo(moved("review", "home.region"));
  }

  @Test
  void aFieldOfAnotherTypeIsOneProblem() {
    assertThatThrownBy(
            WizardDefinition.createLinearWizard("w", Parcel.class)
                    .include("x", "billElsewhere", address, s -> {})
                    .step("end")
                ::build)
        .isInstanceOfSatisfying(
            WizardDefinitionException.class,
            e -> assertThat(e.problems()).singleElement().asString().contains("takes boolean"));
  }
}
