package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.set;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class DataTest {
  record Address(String street, String city) {}

  record Item(String name, int qty) {
    Item {
      if (qty < 0) {
        throw new IllegalArgumentException("must not be negative");
      }
    }
  }

  record Order(String name, Address address, List<Item> items, long total, boolean isGift) {
    Order(String name) {
      this(name, null, List.of(), 0, false);
    }
  }

  record Span(int from, int to, String label) {
    Span {
      if (from > to) {
        throw new IllegalArgumentException("must not be after the end");
      }
    }
  }

  static class Person {
    private long id;
    private String name;
    private boolean active;
    private List<String> tags = new ArrayList<>();
    private Person partner;

    long getId() {
      return id;
    }

    String getName() {
      return name;
    }

    void setName(String name) {
      this.name = name;
    }

    boolean isActive() {
      return active;
    }

    void setActive(boolean active) {
      this.active = active;
    }

    List<String> getTags() {
      return tags;
    }

    void setTags(List<String> tags) {
      this.tags = tags;
    }

    Person getPartner() {
      return partner;
    }

    void setPartner(Person partner) {
      this.partner = partner;
    }
  }

  private static <T> Wizard<T> over(Class<T> type, T data, String... fields) {
    return Wizard.start(
        WizardDefinition.createLinearWizard("w", type)
            .step("A", s -> s.fields(fields))
            .step("B")
            .build(),
        data);
  }

  private final Wizard<Order> order =
      over(Order.class, new Order("Ada"), "name", "address", "items");

  @Test
  void pathsCreateParentsAndAppendRows() {
    set(order, "address.city", "Ghent");
    order.actions().updateFields(Map.of("items[1].qty", 2, "items[0].name", "Tea", "total", 7));
    order.actions().updateField(Order::isGift, true);
    assertThat(order.state().data())
        .isEqualTo(
            new Order(
                "Ada",
                new Address(null, "Ghent"),
                List.of(new Item("Tea", 0), new Item(null, 2)),
                7,
                true));
  }

  @Test
  void mistakesThrowAtOnceAndQuoteNoValue() {
    assertThatThrownBy(() -> set(order, "address.town", "x"))
        .hasMessage("Unknown field \"address.town\". Fields of Address are: street, city");
    assertThatThrownBy(() -> set(order, "total", "hunter2"))
        .hasMessage("Field \"total\" takes long, not java.lang.String");
    assertThatThrownBy(() -> set(order, "total", null))
        .hasMessage("Field \"total\" takes long, not null");
    assertThatThrownBy(() -> set(order, "items", List.of("x")))
        .hasMessageContaining("one that holds java.lang.String");
    assertThatThrownBy(() -> set(order, "items[999999999].qty", 1))
        .hasMessageContaining("the list has 0 rows");
    assertThatThrownBy(() -> set(order, "items[-1]", null))
        .hasMessageContaining("is not a field name");
    assertThatThrownBy(() -> order.actions().updateField(o -> o.name().trim(), "x"))
        .hasMessageContaining("not a lambda");
    assertThat(order.state().data()).isEqualTo(new Order("Ada"));
  }

  @Test
  void aValueThatTheConstructorRefusesIsKeptAsTextAndBlocksTheStep() {
    Outcome refused =
        order
            .actions()
            .updateFields(Map.of("items[0].name", "Tea", "items[0].qty", -1, "name", "Bo"));
    Outcome.Invalid invalid =
        new Outcome.Invalid("A", Map.of("items[0].qty", List.of("must not be negative")));
    assertThat(refused).isEqualTo(invalid);
    assertThat(order.state().data().name()).isEqualTo("Bo");
    assertThat(order.state().data().items()).containsExactly(new Item("Tea", 0));
    assertThat(order.state().rejectedInputs().get("items[0].qty").text()).isEqualTo("-1");
    assertThat(next(order)).isEqualTo(invalid);
    set(order, "items[0].qty", 0);
    assertThat(next(order)).isEqualTo(moved("A", "B"));
  }

  @Test
  void rowsThatCannotBeEmptyGiveErrorsAndNoException() {
    record Tag(String name) {
      Tag {
        requireNonNull(name);
      }
    }
    record Tagged(List<Tag> tags) {}
    Wizard<Tagged> wizard = over(Tagged.class, new Tagged(List.of()), "tags");
    Map<String, Object> rows = new TreeMap<>(Map.of("tags[1].name", "b"));
    rows.put("tags[0].name", null);
    assertThat(wizard.actions().addRow("tags")).isInstanceOf(Outcome.Invalid.class);
    assertThat(wizard.actions().updateFields(rows)).isInstanceOf(Outcome.Invalid.class);
    assertThat(wizard.state().rejectedInputs().get("tags[1].name").text()).isEqualTo("b");
    set(wizard, "tags", List.of(new Tag("a")));
    assertThat(wizard.state().rejectedInputs()).isEmpty();
  }

  @Test
  void aConstructorSeesTheFieldsOfOneUpdateTogether() {
    Wizard<Span> span = over(Span.class, new Span(1, 2, null), "from", "to");
    assertThat(span.actions().updateFields(new TreeMap<>(Map.of("from", 5, "to", 6))))
        .isEqualTo(new Outcome.Stayed());
    assertThat(span.state().data()).isEqualTo(new Span(5, 6, null));
  }

  @Test
  void rejectedTextAndErrorsFollowTheirRows() {
    for (int i = 0; i < 3; i++) {
      order.actions().addRow("items");
    }
    order.actions().rejectInput("items[0].qty", "x", "no number");
    order.actions().rejectInput("items[2].qty", "z", "no number");
    next(order);
    order.actions().removeRow("items", 0);
    assertThat(order.state().rejectedInputs())
        .containsExactly(Map.entry("items[1].qty", new RejectedInput("z", "no number")));
    assertThat(order.validation().errors()).containsOnlyKeys("items[1].qty");
    assertThat(order.state().data().items()).hasSize(2);
  }

  @Test
  void aListGivenToARecordIsNoWayIn() {
    List<Item> items = new ArrayList<>(List.of(new Item("Tea", 1)));
    set(order, "items", items);
    items.clear();
    assertThatThrownBy(() -> order.state().data().items().clear())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(order.state().data().items()).hasSize(1);
  }

  @Test
  void beansAreCopiedWholeAndComparedByProperty() {
    Person given = new Person();
    given.id = 42;
    given.partner = new Person();
    given.partner.partner = given;
    Wizard<Person> wizard = over(Person.class, given, "name");
    List<String> heard = new ArrayList<>();
    wizard.onState(state -> heard.add(state.data().getName()));
    given.getTags().add("from outside");
    wizard.state().data().getTags().add("from outside");
    wizard.actions().setData(wizard.state().data());
    wizard.actions().updateField(Person::getName, "Ada");
    wizard.actions().updateField(Person::isActive, true);
    Person data = wizard.state().data();
    assertThat(heard).containsExactly("Ada", "Ada");
    assertThat(data.getId()).isEqualTo(42);
    assertThat(data.isActive()).isTrue();
    assertThat(data.getTags()).isEmpty();
    assertThat(data.getPartner().getPartner()).isSameAs(data);
  }

  @Test
  void mapsTakeAnyKeyAndLoseTheKeysOfAbandonedSteps() {
    Wizard<Map<String, Object>> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("w")
                .step("A", s -> s.fields("more"))
                .step("B", s -> s.fields("extra.text").enabledWhen(d -> d.containsKey("more")))
                .build(),
            Map.of());
    set(wizard, "extra.text", "x");
    set(wizard, "rows[0].n", 1);
    wizard.state().data().clear();
    assertThat(wizard.state().data())
        .isEqualTo(Map.of("extra", Map.of("text", "x"), "rows", List.of(Map.of("n", 1))));
    assertThat(wizard.state().answers()).containsOnlyKeys("rows");
  }

  @Test
  void aFieldThatTwoStepsOwnIsBlankOnlyAsFarAsBothAreLeftOut() {
    Wizard<Order> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("w", Order.class)
                .step("city", s -> s.fields("address.city"))
                .step("full", s -> s.fields("address").enabledWhen(Order::isGift))
                .build(),
            new Order("Ada"));
    set(wizard, "address", new Address("Main St", "Ghent"));
    assertThat(wizard.state().answers().address()).isEqualTo(new Address(null, "Ghent"));
  }
}
