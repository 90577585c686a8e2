package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.Client.Reply;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class PrefilledPageTest {
  record Vendor(int id, String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  record Item(Vendor vendor, String note) {}

  record Purchase(String street, List<Item> items) {}

  private static final List<Vendor> VENDORS = List.of(new Vendor(1, "Acme"), new Vendor(2, "Acme"));

  @Test
  void eachRowHasItsOwnControlsAndAnUntouchedFieldKeepsItsLineBreak() {
    Item blank = new Item(null, null);
    List<Purchase> delivered = new CopyOnWriteArrayList<>();
    WizardDefinition<Purchase> definition =
        WizardDefinition.createLinearWizard("purchase", Purchase.class)
            .step(
                "a",
                s ->
                    s.fields("street", "items")
                        .loadAsync(
                            (data, context) ->
                                CompletableFuture.completedFuture(
                                    new Purchase("High St\nLondon", List.of(blank, blank))))
                        .showWhen("items[0].note", data -> false)
                        .options("items[0].vendor", data -> VENDORS))
            .onComplete((data, context) -> delivered.add(data))
            .build();
    WizardSessions<Purchase> sessions =
        WizardSessions.builder(DraftFormat.builder(definition).build(), DraftStore.inMemory())
            .build();

    try (Host host = new Host(WizardHandler.of(sessions))) {
      Reply page = new Client(host.origin()).start();
      assertThat(page.body)
          .contains("name=\"items[1].note\"")
          .doesNotContain("name=\"items[0].note\"", "name=\"items[1].vendor\"");
      String second = page.find("(?s)value=\"Acme~\\w+\".*?value=\"(Acme~\\w+)\"");
      page.press("next", "street", "High StLondon", "items[0].vendor", second);
    }

    assertThat(delivered).hasSize(1);
    assertThat(delivered.get(0).street()).isEqualTo("High St\nLondon");
    assertThat(delivered.get(0).items().get(0).vendor()).isEqualTo(VENDORS.get(1));
  }
}
