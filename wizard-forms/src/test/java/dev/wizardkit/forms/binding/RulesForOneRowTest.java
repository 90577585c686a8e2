package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RulesForOneRowTest {
  record Item(String kind, String note) {}

  record Order(List<Item> items, List<String> tags) {}

  record Box(Set<String> labels) {}

  record Shelf(List<Order> orders, List<Box> boxes) {}

  private static final Order TWO =
      new Order(List.of(new Item("a", "one"), new Item("b", "two")), List.of("x", "y"));

  private static OneStep<Order> order(Consumer<Step.Builder<Order>> rules) {
    return OneStep.of(Order.class, TWO, s -> rules.accept(s.fields("items", "tags")));
  }

  @Test
  void optionsAreOfferedInTheRowWhereTheyAreEnforced() {
    for (int ruled = 0; ruled < 2; ruled++) {
      String path = "items[" + ruled + "].kind";
      String other = "items[" + (1 - ruled) + "].kind";
      OneStep<Order> step = order(s -> s.options(path, data -> List.of("a", "b")));

      assertThat(step.options(path)).containsExactly("a", "b");
      assertThat(step.field(other).kind()).isEqualTo(FieldKind.TEXT);
      step.post(other, "z");
      assertThat(step.wizard().state().check("a").isValid()).isTrue();
      step.post(path, "z");
      assertThat(step.wizard().state().check("a").errors()).containsOnlyKeys(path);
    }
  }

  @Test
  void aPartThatIsHiddenInOneRowIsNeitherShownNorBoundNorReviewedThere() {
    OneStep<Order> step = order(s -> s.showWhen("items[0].note", data -> false));

    assertThat(step.paths()).contains("items[1].note").doesNotContain("items[0].note");
    step.post("items[0].note", "forged");
    assertThat(step.data()).isEqualTo(TWO);
    step.next();
    assertThat(step.form().review().sections().get(0).steps().get(0).answers().get(0).children())
        .flatExtracting(Review.Answer::children)
        .extracting(Review.Answer::path)
        .containsExactly("items[0].kind", "items[1].kind", "items[1].note");
  }

  @Test
  void aHiddenRowHasNoControlAndTheOthersKeepTheirPlaces() {
    OneStep<Order> step = order(s -> s.showWhen("tags[0]", data -> false));

    assertThat(step.field("tags").children())
        .extracting(FormField::kind)
        .containsExactly(FieldKind.GROUP, FieldKind.TEXT);
    assertThat(step.form().applyValues("a", Map.of("tags", List.of("forged", "z"))))
        .isEqualTo(new Outcome.Stayed());
    assertThat(step.data().tags()).containsExactly("x", "z");
  }

  @Test
  void rowsAreMadeEvenIfTheFirstIsHidden() {
    OneStep<Order> step = order(s -> s.showWhen("items[2]", data -> false));
    Map<String, String> item = Map.of("kind", "c");

    step.form().applyValues("a", Map.of("items", List.of(item, item, item, item)));

    assertThat(step.data().items()).hasSize(4).last().isEqualTo(new Item("c", null));
  }

  @Test
  void aPartThatTheSameInputRevealsIsTaken() {
    OneStep<Order> step =
        order(s -> s.showWhen("items[1].note", data -> data.items().get(1).kind().equals("c")));

    step.form().applyValues("a", Map.of("items[1].kind", "c", "items[1].note", "why"));

    assertThat(step.data().items().get(1)).isEqualTo(new Item("c", "why"));
  }

  @Test
  void onlyTheNamedRowIsMarkedRequired() {
    OneStep<Order> step = order(s -> s.required("items[0].note"));

    assertThat(step.paths()).doesNotHaveDuplicates();
    assertThat(step.field("items[0].note").description().required()).isTrue();
    assertThat(step.field("items[1].note").description().required()).isFalse();
  }

  @Test
  void onlyTheNamedRowIsEmptiedWhenItsSourceChanges() {
    OneStep<Order> step = order(s -> s.dependsOn("items[0].note", "items[0].kind"));

    step.form()
        .applyForm(
            "a",
            Map.of(
                "items[0].kind",
                List.of("c"),
                "items[0].note",
                List.of("one"),
                "items[1].kind",
                List.of("c"),
                "items[1].note",
                List.of("two")));

    assertThat(step.data().items()).containsExactly(new Item("c", null), new Item("c", "two"));
  }

  @Test
  void aRuleReachesOneRowOfANestedList() {
    OneStep<Shelf> step =
        OneStep.of(
            Shelf.class,
            new Shelf(List.of(TWO, TWO), List.of()),
            s -> s.fields("orders").showWhen("orders[1].items[0].note", data -> false));

    assertThat(step.paths())
        .contains("orders[0].items[0].note", "orders[1].items[1].note")
        .doesNotContain("orders[1].items[0].note");
  }

  @Test
  void aTypeThatOnlyOptionsCanFillHasTheFirstRowsInEachRow() {
    Box box = new Box(Set.of());
    OneStep<Shelf> step =
        OneStep.of(
            Shelf.class,
            new Shelf(List.of(), List.of(box, box)),
            s -> s.fields("boxes").options("boxes[0].labels", data -> List.of("fragile")));

    assertThat(step.options("boxes[1].labels")).containsExactly("fragile");
  }
}
