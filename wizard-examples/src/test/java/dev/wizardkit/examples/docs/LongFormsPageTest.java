package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LongFormsPageTest {
  private static final Map<String, List<String>> REGIONS =
      Map.of("Belgium", List.of("Flanders"), "Ireland", List.of("Munster"));

  record Address(String country, String region, boolean hasGate, String gateCode) {}

  record Order(Address home, boolean billElsewhere, Address billing) {}

  @Test
  void anAddressIsIncludedTwice() {
    WizardDefinition<Address> address =
        WizardDefinition.createLinearWizard("address", Address.class)
            .step("country", s -> s.required("country").options("country", a -> REGIONS.keySet()))
            .step(
                "place",
                s ->
                    s.fields(Address::region, Address::hasGate, Address::gateCode)
                        .options("region", a -> REGIONS.get(a.country()))
                        .dependsOn("region", "country")
                        .showWhen("gateCode", Address::hasGate))
            .build();
    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("order", Order.class)
            .include("home", Order::home, address, s -> s.title("Home address"))
            .step("invoice", s -> s.fields(Order::billElsewhere))
            .include("billing", Order::billing, address, s -> s.enabledWhen(Order::billElsewhere))
            .build();
    Wizard<Order> wizard =
        Wizard.start(
            order, new Order(new Address("Belgium", "Flanders", false, "1234"), false, null));
    wizard.actions().updateField("home.country", "Ireland");
    assertThat(wizard.navigation().route())
        .containsExactly("home.country", "home.place", "invoice");
    assertThat(wizard.state().options("home.region")).contains(List.of("Munster"));
    assertThat(wizard.state().data().home().region()).isNull();
  }
}
