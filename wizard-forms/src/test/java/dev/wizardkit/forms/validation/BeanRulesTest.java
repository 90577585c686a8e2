package dev.wizardkit.forms.validation;

import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BeanRulesTest {
  private static final AtomicInteger COUNTED_RUNS = new AtomicInteger();

  @Retention(RUNTIME)
  @Constraint(validatedBy = CountedValidator.class)
  @interface Counted {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static class CountedValidator implements ConstraintValidator<Counted, Object> {
    @Override
    public boolean isValid(Object value, ConstraintValidatorContext context) {
      COUNTED_RUNS.incrementAndGet();
      return true;
    }
  }

  @Retention(RUNTIME)
  @Constraint(validatedBy = OrderedValidator.class)
  @interface Ordered {
    String message() default "is too long";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static class OrderedValidator implements ConstraintValidator<Ordered, Trip> {
    @Override
    public boolean isValid(Trip trip, ConstraintValidatorContext context) {
      if (trip.to() < trip.from()) {
        context.disableDefaultConstraintViolation();
        context
            .buildConstraintViolationWithTemplate("is before the start")
            .addPropertyNode("to")
            .addConstraintViolation();
        return false;
      }
      return trip.to() - trip.from() < 100;
    }
  }

  record Address(
      @NotBlank String city, @Counted @NotBlank String zip, @AssertTrue boolean confirmed) {}

  record Item(@Min(1) int qty) {}

  record Order(
      @Valid Address address,
      List<@Valid Item> items,
      @Counted @NotBlank String note,
      Address plain) {}

  @Ordered
  record Trip(int from, int to, @Counted String note) {}

  private static <T> Wizard<T> start(Class<T> type, T data, String first, String second) {
    return Wizard.start(
        WizardDefinition.createLinearWizard("w", type)
            .step("a", s -> s.fields(first.split(" ")))
            .step("b", s -> s.fields(second.split(" ")))
            .validateEachStep(BeanRules.ofFields())
            .build(),
        data);
  }

  private static Map<String, List<String>> next(Wizard<?> wizard) {
    Outcome outcome = wizard.navigation().goNext().join();
    assertThat(outcome).isNotInstanceOfAny(Outcome.Failed.class, Outcome.Refused.class);
    return outcome instanceof Outcome.Invalid invalid ? invalid.errors() : Map.of();
  }

  @Test
  void cascadesIntoRecordsAndLists() {
    Order order =
        new Order(new Address("", "1", true), List.of(new Item(1), new Item(0)), "", null);

    assertThat(next(start(Order.class, order, "address items", "note")).keySet())
        .containsExactly("address.city", "items[1].qty");
  }

  @Test
  void otherStepsConstraintsNeitherBlockNorRun() {
    COUNTED_RUNS.set(0);

    assertThat(
            next(
                start(
                    Order.class,
                    new Order(new Address("Bonn", "", false), null, "", null),
                    "address.city",
                    "note address.zip")))
        .isEmpty();
    assertThat(next(start(Trip.class, new Trip(1, 2, ""), "from to", "note"))).isEmpty();
    assertThat(COUNTED_RUNS).hasValue(0);
  }

  @Test
  void aNestedFieldIsCheckedWithoutItsHolderAndWithoutValid() {
    assertThat(
            next(
                start(
                    Order.class,
                    new Order(null, null, "", null),
                    "address.city address.confirmed",
                    "note")))
        .containsOnlyKeys("address.city", "address.confirmed");
    assertThat(
            next(
                start(
                    Order.class,
                    new Order(null, null, "", new Address("", "", false)),
                    "plain.city",
                    "note")))
        .containsOnlyKeys("plain.city");
  }

  @Test
  void aStepCanOwnOneRow() {
    Order order = new Order(null, List.of(new Item(0), new Item(0)), "", null);

    assertThat(next(start(Order.class, order, "items[1]", "note")))
        .containsOnlyKeys("items[1].qty");
  }

  @Test
  void aClassLevelRuleBlocksTheStepWhoseFieldItReportsOn() {
    Wizard<Trip> wizard = start(Trip.class, new Trip(5, 1, ""), "from", "to");

    assertThat(next(wizard)).isEmpty();
    assertThat(next(wizard)).isEqualTo(Map.of("to", List.of("is before the start")));
  }

  @Test
  void aClassLevelRuleOnNoFieldIsCheckedAtTheFinish() {
    Wizard<Trip> wizard = start(Trip.class, new Trip(1, 500, ""), "from to", "note");

    assertThat(next(wizard)).isEmpty();
    assertThat(next(wizard)).isEqualTo(Map.of("", List.of("is too long")));
  }

  record Pair(String a, String b, @NotNull String unowned) {
    @AssertTrue
    boolean isMatching() {
      return a.equals(b);
    }
  }

  @Test
  void gettersAndFieldsThatNoStepOwnsAreCheckedAtTheFinish() {
    Wizard<Pair> wizard = start(Pair.class, new Pair("x", "y", null), "a", "b");

    assertThat(next(wizard)).isEmpty();
    assertThat(next(wizard)).containsOnlyKeys("matching", "unowned");
  }

  record Five(
      @NotBlank String e,
      @Size(min = 2) @NotBlank String d,
      @NotBlank String c,
      @NotBlank String b,
      @NotBlank String a) {}

  @Test
  void fieldsOffTheRouteOrHiddenDoNotBlockTheFinish() {
    WizardDefinition<Five> definition =
        WizardDefinition.createLinearWizard("w", Five.class)
            .step("a", s -> s.fields("e", "d").showWhen("d", five -> false))
            .step("b", s -> s.fields("c", "b", "a").enabledWhen(five -> false))
            .validateEachStep(BeanRules.ofFields())
            .build();

    assertThat(Wizard.start(definition, new Five("x", "", "", "", "")).navigation().goNext().join())
        .isEqualTo(new Outcome.Completed());
  }

  @Test
  void aStepWithoutTheRulesHasItsFieldsCheckedAtTheFinish() {
    WizardDefinition<Five> definition =
        WizardDefinition.createLinearWizard("w", Five.class)
            .step("a", s -> s.fields("e"))
            .step("b", s -> s.fields("d", "c", "b", "a").validate(BeanRules.ofFields()))
            .build();
    Wizard<Five> wizard = Wizard.start(definition, new Five("", "xx", "x", "x", "x"));

    assertThat(next(wizard)).isEmpty();
    assertThat(next(wizard)).containsOnlyKeys("e");
    assertThat(wizard.state().currentStepId()).isEqualTo("a");
  }

  @Test
  void errorsComeInTheSameOrderEveryTime() {
    for (int i = 0; i < 50; i++) {
      Map<String, List<String>> errors =
          next(start(Five.class, new Five("", "", "", "", ""), "e d c b a", "a"));

      assertThat(errors.keySet()).containsExactly("e", "d", "c", "b", "a");
      assertThat(errors.get("d")).hasSize(2).first().isEqualTo(errors.get("e").get(0));
    }
  }

  @Test
  void rowsAreReportedInTheirOrder() {
    Order order = new Order(null, Collections.nCopies(12, new Item(0)), "", null);

    assertThat(next(start(Order.class, order, "items", "note")).keySet())
        .containsExactlyElementsOf(
            IntStream.range(0, 12).mapToObj(i -> "items[" + i + "].qty").toList());
  }

  record WithAccessor(@NotBlank String name, String other) {
    @Override
    public String name() {
      return name == null ? "" : name;
    }
  }

  static class Bean {
    @NotBlank private String name;
    @NotBlank private String other;

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public String getOther() {
      return other;
    }

    public void setOther(String other) {
      this.other = other;
    }
  }

  @Test
  void beansAndRecordsWithTheirOwnAccessorsAreChecked() {
    assertThat(next(start(Bean.class, new Bean(), "name", "other"))).containsOnlyKeys("name");
    assertThat(next(start(WithAccessor.class, new WithAccessor("", ""), "name", "other")))
        .containsOnlyKeys("name");
  }

  interface Cheap {}

  interface Costly {}

  @GroupSequence({Cheap.class, Costly.class})
  interface InTurn {}

  record Grouped(
      @NotBlank(groups = Cheap.class) String a,
      @NotBlank(groups = Costly.class) String b,
      @NotBlank String c) {}

  @Test
  void groupSequencesStopAtTheFirstGroupThatFailsAndTheDefaultGroupIsCheckedAtTheFinish() {
    Wizard<Grouped> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("w", Grouped.class)
                .step("a", s -> s.fields("a", "b", "c").validate(BeanRules.ofGroups(InTurn.class)))
                .build(),
            new Grouped("", "", ""));

    assertThat(next(wizard)).containsOnlyKeys("a");
    wizard.actions().updateField("a", "x");
    assertThat(next(wizard)).containsOnlyKeys("b");
    wizard.actions().updateField("b", "x");
    assertThat(next(wizard)).containsOnlyKeys("c");
  }

  @Test
  void aSubWizardCheckedInsideAndOutsideReportsEachErrorOnce() {
    WizardDefinition<Address> address =
        WizardDefinition.createLinearWizard("address", Address.class)
            .step("city", s -> s.fields("city"))
            .validateEachStep(BeanRules.ofFields())
            .build();
    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("w", Order.class)
            .include("home", Order::address, address)
            .validateEachStep(BeanRules.ofFields())
            .build();

    assertThat(next(Wizard.start(order, order.emptyData())).get("address.city")).hasSize(1);
  }

  @Test
  void groupsMustBeInterfaces() {
    assertThatThrownBy(() -> BeanRules.ofGroups(String.class))
        .hasMessageContaining("java.lang.String is not an interface");
    assertThatThrownBy(BeanRules::ofGroups).hasMessageContaining("at least one group");
  }
}
