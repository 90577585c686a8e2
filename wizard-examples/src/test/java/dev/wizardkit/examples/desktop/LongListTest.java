package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A list of a thousand rows has controls for one page of them. */
class LongListTest {
  record Item(@NotBlank String name, int count) {}

  record Stock(List<@Valid Item> items) {}

  @RegisterExtension final Desk desk = new Desk();

  @Test
  void errorsAndNewRowsTurnToTheirPageAndTheReviewHasPagesToo() {
    WizardDefinition<Stock> definition =
        WizardDefinition.createLinearWizard("stock", Stock.class)
            .step("items", s -> s.fields("items"))
            .step("review")
            .validateEachStep(BeanRules.ofFields())
            .build();
    Wizard<Stock> wizard = desk.show(desk.builder(definition)).wizard();
    List<Item> items =
        IntStream.range(0, 1000).mapToObj(i -> new Item(i == 777 ? "" : "n" + i, 1)).toList();
    wizard.actions().updateData(data -> new Stock(items));
    desk.awaitText("1 to 50 of 1000");
    assertThat(Desk.get(() -> Desk.showing().filter(JTextField.class::isInstance).count()))
        .isEqualTo(100);

    desk.click("items:laterRows");
    desk.awaitText("51 to 100 of 1000");
    Desk.run(desk.find("items[51]:remove", JButton.class)::doClick);
    desk.await("the rows to move up", () -> Desk.textOfField("items[51].name").equals("n52"));
    desk.click("next");
    desk.typeIn("items[776].name", "found");
    desk.await("the name", () -> "found".equals(wizard.state().data().items().get(776).name()));
    Desk.run(desk.find("items", JButton.class)::doClick);
    desk.typeIn("items[999].name", "new\n");

    desk.awaitStep("Review");
    desk.click("items:laterRows");
    desk.awaitText("n100");
    assertThat(wizard.state().data().items().get(999).name()).isEqualTo("new");
  }
}
