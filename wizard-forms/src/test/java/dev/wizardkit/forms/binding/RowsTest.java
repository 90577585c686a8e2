package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RowsTest {
  private static final AtomicInteger ORDERS_BUILT = new AtomicInteger();

  record Item(@NotBlank String name, @Min(1) int qty) {}

  record Order(
      @Size(min = 1, max = 3) List<@Valid Item> items,
      List<@Valid Item> bulk,
      List<@NotBlank String> notes) {
    Order {
      ORDERS_BUILT.incrementAndGet();
    }
  }

  private static final WizardDefinition<Order> DEFINITION =
      WizardDefinition.createLinearWizard("order", Order.class)
          .step("a", s -> s.fields("items", "bulk", "notes"))
          .validateEachStep(BeanRules.ofFields())
          .build();

  private final Wizard<Order> wizard =
      Wizard.builder(DEFINITION, new Order(null, null, null)).locale(Locale.UK).start();
  private final BoundWizard form = Binder.standard().bind(wizard);

  private FormField field(String path) {
    return form.step().field(path).orElseThrow();
  }

  private static Map<String, Object> item(String name, Object qty) {
    return Map.of("name", name, "qty", qty);
  }

  @Test
  void rowsAreAddedAndRemovedWithinTheSize() {
    for (int i = 0; i < 3; i++) {
      assertThat(form.addRow("a", "items")).isEqualTo(new Outcome.Stayed());
    }
    assertThat(form.addRow("a", "items")).isInstanceOf(Outcome.Invalid.class);
    assertThat(field("items").children())
        .extracting(FormField::label)
        .containsExactly("Item 1", "Item 2", "Item 3");

    form.removeRow("a", "items", 0);
    form.removeRow("a", "items", 0);

    assertThat(form.removeRow("a", "items", 0)).isInstanceOf(Outcome.Invalid.class);
    assertThat(wizard.state().data().items()).hasSize(1);
  }

  @Test
  void rowsThatDoNotExistCannotBeRemovedOrAddedTo() {
    assertThat(form.removeRow("a", "bulk", 999_999_999)).isInstanceOf(Outcome.Invalid.class);
    assertThat(form.removeRow("a", "bulk", -1)).isInstanceOf(Outcome.Invalid.class);
    assertThat(form.addRow("a", "no[such")).isInstanceOf(Outcome.Invalid.class);
  }

  @Test
  void anEmptyFormDoesNotGetRoundTheLeastSize() {
    form.applyForm("a", Map.of());

    assertThat(((Outcome.Invalid) wizard.navigation().goNext().join()).errors())
        .containsOnlyKeys("items");
  }

  @Test
  void errorsAndRejectedTextStayWithTheirRowAfterARemoval() {
    form.applyValues(
        "a", Map.of("items", List.of(item("Lamp", 1), item("", 1), item("Desk", "xx"))));
    wizard.navigation().goNext().join();

    form.removeRow("a", "items", 0);

    assertThat(field("items[0].name").errors()).containsExactly("must not be blank");
    assertThat(field("items[1].qty").errors()).containsExactly("must be a whole number");
    assertThat(field("items[1].qty").text()).isEqualTo("xx");
  }

  @Test
  void aPostedIndexFarBeyondTheEndAllocatesNothing() {
    form.applyForm(
        "a", Map.of("bulk[999999999].name", List.of("x"), "bulk[0].name", List.of("Lamp")));

    assertThat(wizard.state().data().bulk()).containsExactly(new Item("Lamp", 0));
  }

  @Test
  void aListSetsTheNumberOfRows() {
    form.applyValues("a", Map.of("items", List.of(item("Lamp", 1), Map.of(), item("Desk", "xx"))));
    assertThat(wizard.state().data().items())
        .extracting(Item::name)
        .containsExactly("Lamp", null, "Desk");

    form.applyValues("a", Map.of("items", List.of(Map.of("qty", 5))));

    assertThat(wizard.state().data().items()).containsExactly(new Item("Lamp", 5));
    assertThat(wizard.state().rejectedInputs()).isEmpty();
  }

  @Test
  void aListLongerThanTheSizeIsAnError() {
    Outcome outcome =
        form.applyValues("a", Map.of("items", Collections.nCopies(4, item("Lamp", 1))));

    assertThat(outcome)
        .isEqualTo(
            new Outcome.Invalid("a", Map.of("items", List.of("cannot have more entries than 3"))));
  }

  @Test
  void aNewRowExistsEvenIfAllOfItsTextIsRejected() {
    form.applyValues(
        "a", Map.of("items", List.of(Map.of("name", List.of(), "qty", "xx"), item("Desk", 2))));

    assertThat(field("items[0].qty").text()).isEqualTo("xx");
    assertThat(field("items[1].name").text()).isEqualTo("Desk");
  }

  record Named(String name, int qty) {
    Named {
      Objects.requireNonNull(name);
    }
  }

  record Basket(List<Named> items, String note) {}

  @Test
  void aRowThatItsConstructorRefusesIsAnErrorThatTheNextInputCanMend() {
    Wizard<Basket> basket =
        Wizard.start(
            WizardDefinition.createLinearWizard("w", Basket.class)
                .step("a", s -> s.fields("items", "note"))
                .build(),
            new Basket(List.of(), null));
    BoundWizard bound = Binder.standard().bind(basket);

    Outcome outcome =
        bound.applyValues(
            "a", Map.of("note", "kept", "items", List.of(Map.of("qty", 1), item("Desk", 2))));
    assertThat(outcome).isInstanceOf(Outcome.Invalid.class);
    assertThat(bound.addRow("a", "items")).isInstanceOf(Outcome.Invalid.class);

    bound.applyValues("a", Map.of("items", List.of(item("Lamp", 1))));
    assertThat(basket.navigation().goNext().join()).isEqualTo(new Outcome.Completed());
    assertThat(basket.state().data()).isEqualTo(new Basket(List.of(new Named("Lamp", 1)), "kept"));
  }

  @Test
  void aListOfPlainValuesHasOneFieldARow() {
    form.applyValues("a", Map.of("notes", List.of("fragile", " ")));
    wizard.actions().validate().join();

    assertThat(field("notes[0]").text()).isEqualTo("fragile");
    assertThat(field("notes[1]").errors()).containsExactly("must not be blank");
    assertThat(field("notes[1]").description().required()).isTrue();
  }

  @Test
  void aThousandRowsAreBoundWithoutRebuildingTheDataForEach() {
    Map<String, List<String>> texts = new HashMap<>();
    for (int i = 0; i < 1000; i++) {
      texts.put("bulk[" + i + "].name", List.of("Item " + i));
      texts.put("bulk[" + i + "].qty", List.of(i % 2 == 0 ? "xx" : "0"));
    }
    ORDERS_BUILT.set(0);

    form.applyForm("a", texts);

    assertThat(ORDERS_BUILT).hasValueLessThan(5);
    assertThat(((Outcome.Invalid) wizard.navigation().goNext().join()).errors()).hasSize(1001);
    assertThat(field("bulk[999].qty").errors())
        .containsExactly("must be greater than or equal to 1");
  }
}
