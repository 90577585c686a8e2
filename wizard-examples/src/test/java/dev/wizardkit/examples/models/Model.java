package dev.wizardkit.examples.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.models.DataClasses.Annotated;
import dev.wizardkit.examples.models.DataClasses.Basket;
import dev.wizardkit.examples.models.DataClasses.Built;
import dev.wizardkit.examples.models.DataClasses.Cat;
import dev.wizardkit.examples.models.DataClasses.Chained;
import dev.wizardkit.examples.models.DataClasses.Created;
import dev.wizardkit.examples.models.DataClasses.Dated;
import dev.wizardkit.examples.models.DataClasses.Dog;
import dev.wizardkit.examples.models.DataClasses.Fluent;
import dev.wizardkit.examples.models.DataClasses.Generic;
import dev.wizardkit.examples.models.DataClasses.GetterOnlyRows;
import dev.wizardkit.examples.models.DataClasses.GettersOnly;
import dev.wizardkit.examples.models.DataClasses.Home;
import dev.wizardkit.examples.models.DataClasses.Immutable;
import dev.wizardkit.examples.models.DataClasses.InArray;
import dev.wizardkit.examples.models.DataClasses.InCollection;
import dev.wizardkit.examples.models.DataClasses.InLinkedList;
import dev.wizardkit.examples.models.DataClasses.InMaps;
import dev.wizardkit.examples.models.DataClasses.InSet;
import dev.wizardkit.examples.models.DataClasses.Item;
import dev.wizardkit.examples.models.DataClasses.Line;
import dev.wizardkit.examples.models.DataClasses.Meal;
import dev.wizardkit.examples.models.DataClasses.Nested;
import dev.wizardkit.examples.models.DataClasses.OddNames;
import dev.wizardkit.examples.models.DataClasses.OptionalGetter;
import dev.wizardkit.examples.models.DataClasses.Optionals;
import dev.wizardkit.examples.models.DataClasses.Order;
import dev.wizardkit.examples.models.DataClasses.PublicFields;
import dev.wizardkit.examples.models.DataClasses.Stock;
import dev.wizardkit.examples.models.DataClasses.Withers;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.validation.BeanRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to declare data, with what a user types into it.
 *
 * @param typed texts by path; the first may not be blank
 * @param check what must hold of the delivered data, apart from its texts
 */
public record Model<T>(
    String label, Class<T> type, @Nullable T start, Map<String, String> typed, Consumer<T> check) {
  private static final String NAMES = "first=Ada last=King";
  private static final String ROWS =
      "rows[1].product=Ink rows[1].qty=2 rows[0].product=Pen rows[0].qty=1";
  private static final List<Item> ITEMS = List.of(new Item("Pen", 1), new Item("Ink", 2));

  public static Stream<Model<?>> all() {
    return Stream.of(
        of(
            "a generic base class",
            Basket.class,
            ROWS,
            data -> assertThat(data.getRows()).isEqualTo(ITEMS)),
        of(
            "a generic record",
            Generic.class,
            "pair.first.product=Pen pair.first.qty=1 pair.second=7",
            data -> assertThat(data.pair().second()).isEqualTo(7)),
        of(
            "optionals",
            Optionals.class,
            "name=Ada nick= age=36 item.product=Pen item.qty=1",
            data ->
                assertThat(data)
                    .isEqualTo(
                        new Optionals(
                            Optional.of("Ada"),
                            Optional.empty(),
                            OptionalInt.of(36),
                            Optional.of(ITEMS.get(0))))),
        of(
            "a getter that gives an optional",
            OptionalGetter.class,
            "name=Ada",
            data -> assertThat(data.getName()).hasValue("Ada")),
        of(
            "an immutable class",
            Immutable.class,
            NAMES,
            data -> assertThat(data.getFull()).isEqualTo("Ada King")),
        of(
            "immutable classes within",
            Nested.class,
            "others[0].first=Al others[0].last=Bo person.first=Ada person.last=King",
            data -> assertThat(data.person().getFull()).isEqualTo("Ada King")),
        of("a builder", Built.class, NAMES, data -> assertThat(data.getLast()).isEqualTo("King")),
        of(
            "@JsonCreator",
            Created.class,
            NAMES,
            data -> assertThat(data.getLast()).isEqualTo("King")),
        of(
            "@ConstructorProperties, and no nulls",
            Annotated.class,
            NAMES,
            data -> assertThat(data.last).isEqualTo("King")),
        of(
            "public fields",
            PublicFields.class,
            NAMES,
            data -> assertThat(data.last).isEqualTo("King")),
        of(
            "fluent accessors",
            Fluent.class,
            NAMES,
            data -> assertThat(data.last()).isEqualTo("King")),
        of(
            "chained setters and a private constructor",
            Chained.class,
            NAMES,
            data -> assertThat(data.getLast()).isEqualTo("King")),
        of("withers", Withers.class, NAMES, data -> assertThat(data.getLast()).isEqualTo("King")),
        of(
            "getters alone",
            GettersOnly.class,
            NAMES,
            data -> assertThat(data.getLast()).isEqualTo("King")),
        of(
            "a collection with only a getter",
            GetterOnlyRows.class,
            ROWS,
            data -> assertThat(data.getRows()).isEqualTo(ITEMS)),
        of(
            "eMail by its getter",
            OddNames.class,
            "EMail=a@b.c",
            data -> assertThat(data.getEMail()).isEqualTo("a@b.c")),
        of(
            "eMail by its field",
            OddNames.class,
            "eMail=a@b.c",
            data -> assertThat(data.getEMail()).isEqualTo("a@b.c")),
        of(
            "a set",
            InSet.class,
            ROWS,
            data -> assertThat(data.rows()).isEqualTo(Set.copyOf(ITEMS))),
        of(
            "arrays",
            InArray.class,
            ROWS + " counts[0]=4",
            data -> assertThat(data.counts()).containsExactly(4)),
        of(
            "a collection of a wildcard",
            InCollection.class,
            ROWS,
            data -> assertThat(data.rows()).isEqualTo(ITEMS)),
        of(
            "a particular list",
            InLinkedList.class,
            ROWS,
            data -> assertThat(data.rows()).isEqualTo(ITEMS)),
        of(
                "maps",
                InMaps.class,
                "meals.DINNER.product=Ink meals.DINNER.qty=2 meals.LUNCH.product=Pen meals.LUNCH.qty=1 counts.cups=3",
                data ->
                    assertThat(data)
                        .isEqualTo(
                            new InMaps(
                                Map.of(Meal.LUNCH, ITEMS.get(0), Meal.DINNER, ITEMS.get(1)),
                                Map.of("cups", 3))))
            .startingWith(new InMaps(Map.of(), Map.of("cups", 0))),
        of(
            "a date",
            Dated.class,
            "day=4_Mar_1990",
            data -> assertThat(data.day()).hasYear(1990).hasMonth(3)),
        of(
            "a value class",
            Stock.class,
            "sku=S1 others[0]=S2",
            data -> assertThat(data.others()).hasSize(1)),
        of(
                "a sealed type",
                Home.class,
                "pet.name=Rex pet.breed=Pug guests[0].name=Tom guests[0].lives=9",
                data ->
                    assertThat(data)
                        .isEqualTo(new Home(new Dog("Rex", "Pug"), List.of(new Cat("Tom", 9)))))
            .startingWith(new Home(new Dog(null, null), List.of(new Cat(null, 0)))),
        of(
            "new entities",
            Order.class,
            "lines[1].product=Ink lines[0].product=Pen name=Ada",
            data -> assertLinked(data, null, "Pen", "Ink")),
        of(
                "saved entities",
                Order.class,
                "lines[0].product=Cap name=Ada",
                data -> assertLinked(data, 7L, "Cap"))
            .startingWith(savedOrder()),
        of(
                "saved entities, of which only a name is asked",
                Order.class,
                "name=Ada",
                data -> assertLinked(data, 7L, "Pen"))
            .startingWith(savedOrder()));
  }

  private static Order savedOrder() {
    Order order = new Order();
    order.id = 7L;
    Line line = new Line();
    line.id = 8L;
    line.setOrder(order);
    line.setProduct("Pen");
    order.getLines().add(line);
    return order;
  }

  private static void assertLinked(Order order, Long id, String... products) {
    assertThat(order.getId()).isEqualTo(id);
    assertThat(order.getLines()).extracting(Line::getProduct).containsExactly(products);
    assertThat(order.getLines()).allSatisfy(line -> assertThat(line.getOrder()).isSameAs(order));
  }

  private static <T> Model<T> of(String label, Class<T> type, String typed, Consumer<T> check) {
    Map<String, String> texts = new LinkedHashMap<>();
    Stream.of(typed.split(" "))
        .map(each -> each.split("=", 2))
        .forEach(each -> texts.put(each[0], each[1].replace('_', ' ')));
    return new Model<>(label, type, null, texts, check);
  }

  private Model<T> startingWith(T data) {
    return new Model<>(label, type, data, typed, check);
  }

  /** One step, "a", that asks for all of it. */
  public WizardDefinition<T> definition(Consumer<T> delivery) {
    String[] fields =
        typed.keySet().stream()
            .map(path -> path.split("[.\\[]", 2)[0])
            .distinct()
            .toArray(String[]::new);
    return WizardDefinition.createLinearWizard("model", type)
        .step("a", s -> s.fields(fields))
        .validateEachStep(BeanRules.ofFields())
        .onComplete((data, context) -> delivery.accept(data))
        .build();
  }

  /** The data that a run starts with, with a blank row for each one that is typed into. */
  public T initialData() {
    WizardDefinition<T> definition = definition(data -> {});
    Wizard<T> wizard = Wizard.start(definition, start == null ? definition.emptyData() : start);
    BoundWizard form = Binder.standard().bind(wizard);
    for (String path : new TreeSet<>(typed.keySet())) {
      if (form.step().field(path).isEmpty()) {
        form.addRow("a", path.substring(0, path.indexOf('[')));
      }
    }
    return wizard.state().data();
  }

  public String requiredPath() {
    return typed.keySet().iterator().next();
  }

  @Override
  public String toString() {
    return label;
  }
}
