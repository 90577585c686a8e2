package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PrefilledControlsTest {
  record Vendor(int id, String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  record Item(Vendor vendor, String note) {}

  record Purchase(String street, List<Item> items) {}

  private static final List<Vendor> VENDORS = List.of(new Vendor(1, "Acme"), new Vendor(2, "Acme"));

  @RegisterExtension final Desk desk = new Desk();

  @Test
  void eachRowHasItsOwnControlsAndTextPutBackKeepsItsLineBreak() {
    WizardDefinition<Purchase> definition =
        WizardDefinition.createLinearWizard("purchase", Purchase.class)
            .step(
                "a",
                s ->
                    s.fields("street", "items")
                        .showWhen("items[0].note", data -> false)
                        .options("items[0].vendor", data -> VENDORS))
            .build();
    Wizard<Purchase> wizard = desk.show(desk.builder(definition)).wizard();
    Item blank = new Item(null, null);
    wizard.actions().updateData(data -> new Purchase("High St\nLondon", List.of(blank, blank)));
    desk.await("the rows", () -> Desk.lookUp("items[1].note").isPresent());
    assertThat(desk.shows("items[0].note")).isFalse();

    Desk.run(
        () -> {
          JTextField street = (JTextField) Desk.lookUp("street").orElseThrow();
          String shown = street.getText();
          street.setText(shown + "x");
          street.setText(shown);
        });
    JComboBox<?> vendor = desk.find("items[0].vendor", JComboBox.class);
    Desk.run(() -> vendor.setSelectedIndex(vendor.getItemCount() - 1));
    desk.await(
        "the vendor", () -> VENDORS.get(1).equals(wizard.state().data().items().get(0).vendor()));
    desk.settle();

    assertThat(wizard.state().data().street()).isEqualTo("High St\nLondon");
  }
}
