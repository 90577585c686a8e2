package dev.wizardkit.forms.validation;

import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import java.lang.annotation.Retention;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.group.GroupSequenceProvider;
import org.hibernate.validator.spi.group.DefaultGroupSequenceProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is filtered out switches no other check off, and groups change as the provider says. */
class GroupsTest {
  interface First {}

  interface Second {}

  interface Heir extends Second {}

  @GroupSequence({First.class, Second.class})
  interface InTurn {}

  @GroupSequence(Heir.class)
  interface Later {}

  @GroupSequence({First.class, Later.class})
  interface Nested {}

  /** Reports on {@code a} when it equals {@code b}, and throws if {@code a} is null. */
  @Retention(RUNTIME)
  @Constraint(validatedBy = DifferValidator.class)
  @interface Differ {
    String on() default "a";

    String message() default "must differ";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  interface Two {
    String a();

    String b();
  }

  public static class DifferValidator implements ConstraintValidator<Differ, Two> {
    private String on = "";

    @Override
    public void initialize(Differ rule) {
      on = rule.on();
    }

    @Override
    public boolean isValid(Two two, ConstraintValidatorContext context) {
      context.disableDefaultConstraintViolation();
      context
          .buildConstraintViolationWithTemplate("must differ")
          .addPropertyNode(on)
          .addConstraintViolation();
      return !two.a().equals(two.b());
    }
  }

  record Grouped(
      @NotBlank(groups = First.class) String a, @Size(min = 2, groups = Second.class) String b) {}

  @GroupSequence({Redefined.class, Second.class})
  record Redefined(@NotBlank String a, @Size(min = 2, groups = Second.class) String b) {}

  @GroupSequenceProvider(Provider.class)
  record Provided(@NotBlank String a, @Size(min = 2, groups = Second.class) String b) {}

  public static class Provider implements DefaultGroupSequenceProvider<Provided> {
    @Override
    public List<Class<?>> getValidationGroups(Class<?> type, Provided value) {
      return List.of(Provided.class, Second.class);
    }
  }

  record Outer(@Valid Redefined inner, @Valid Provided provided) {}

  @SafeVarargs
  @SuppressWarnings("unchecked")
  private static <T> Wizard<T> start(T data, Consumer<Step.Builder<T>>... steps) {
    var builder = WizardDefinition.createLinearWizard("w", (Class<T>) data.getClass());
    for (int i = 0; i < steps.length; i++) {
      builder.step("s" + i, steps[i]);
    }
    return Wizard.start(builder.build(), data);
  }

  private static <T> Consumer<Step.Builder<T>> asks(String... fields) {
    return step -> step.fields(fields).validate(BeanRules.ofFields());
  }

  private static <T> Consumer<Step.Builder<T>> hides(
      String hidden, BeanRules rules, String... all) {
    return step -> step.fields(all).showWhen(hidden, data -> false).validate(rules);
  }

  /** The fields in error where Next stops; none if the run completes. */
  private static Set<String> errors(Wizard<?> wizard) {
    Outcome outcome;
    do {
      outcome = wizard.navigation().goNext().join();
    } while (outcome instanceof Outcome.Moved);
    if (outcome instanceof Outcome.Invalid invalid) {
      return invalid.errors().keySet();
    }
    assertThat(outcome).isEqualTo(new Outcome.Completed());
    return Set.of();
  }

  @ParameterizedTest
  @ValueSource(classes = {InTurn.class, Nested.class})
  void aHiddenFieldDoesNotStopASequence(Class<?> sequence) {
    BeanRules rules = BeanRules.ofGroups(sequence);

    assertThat(errors(start(new Grouped("", "x"), hides("a", rules, "a", "b")))).containsOnly("b");
    assertThat(errors(start(new Grouped("", "xx"), hides("a", rules, "a", "b")))).isEmpty();
  }

  @Test
  void anotherStepsFieldStopsASequenceOnlyWhileItCounts() {
    Consumer<Step.Builder<Grouped>> last =
        s -> s.fields("b").validate(BeanRules.ofGroups(InTurn.class));
    Consumer<Step.Builder<Grouped>> hidden = s -> s.fields("a").showWhen("a", data -> false);
    Consumer<Step.Builder<Grouped>> off = s -> s.fields("a").enabledWhen(data -> false);

    assertThat(errors(start(new Grouped("", "x"), s -> s.fields("a"), last))).containsOnly("a");
    assertThat(errors(start(new Grouped("", "x"), hidden, last))).containsOnly("b");
    assertThat(errors(start(new Grouped("", "xx"), hidden, last))).isEmpty();
    assertThat(errors(start(new Grouped("", "x"), last, off))).containsOnly("b");
    assertThat(errors(start(new Grouped("", "xx"), last, off))).isEmpty();
  }

  @Test
  void aHiddenFieldDoesNotStopARedefinedDefaultGroup() {
    Outer outer = new Outer(new Redefined("", "x"), new Provided("", "x"));
    for (BeanRules rules : List.of(BeanRules.ofFields(), BeanRules.ofGroups(Default.class))) {
      assertThat(errors(start(outer.inner(), hides("a", rules, "a", "b")))).containsOnly("b");
      assertThat(errors(start(outer.provided(), hides("a", rules, "a", "b")))).containsOnly("b");
      assertThat(errors(start(outer, hides("inner.a", rules, "inner", "provided"))))
          .containsOnly("inner.b", "provided.a");
      assertThat(errors(start(outer, hides("provided.a", rules, "inner", "provided"))))
          .containsOnly("inner.a", "provided.b");
    }
  }

  @Test
  void aFieldOffTheRouteDoesNotStopASequenceAtTheFinish() {
    assertThat(
            errors(
                start(
                    new Redefined("", "x"), asks(), s -> s.fields("a").enabledWhen(data -> false))))
        .containsOnly("b");
  }

  @Test
  void thePartsOfAnObjectThatNoStepOwnsAreCheckedThoughTheOthersAreOffTheRoute() {
    Outer outer = new Outer(new Redefined("", "x"), null);

    assertThat(errors(start(outer, asks(), s -> s.fields("inner.a").enabledWhen(data -> false))))
        .containsOnly("inner.b");
  }

  @Test
  void aFieldIsCheckedThoughTheStepWithTheRulesIsOffTheRoute() {
    Consumer<Step.Builder<Redefined>> off = asks("a");

    assertThat(
            errors(
                start(
                    new Redefined("", "xx"),
                    asks("b"),
                    off.andThen(s -> s.enabledWhen(data -> false)),
                    s -> s.fields("a"))))
        .containsOnly("a");
  }

  @Differ
  @GroupSequence({Reporting.class, Second.class})
  record Reporting(String a, @Size(min = 2, groups = Second.class) String b) implements Two {}

  record Rows(List<@Valid Reporting> rows) {}

  @Test
  void aClassLevelRuleThatReportsOnAFieldLeftOutDoesNotStopASequence() {
    Reporting same = new Reporting("x", "x");
    Wizard<Reporting> twoSteps = start(same, asks("b"), asks("a"));

    assertThat(errors(start(same, hides("a", BeanRules.ofFields(), "a", "b")))).containsOnly("b");
    assertThat(errors(twoSteps)).containsOnly("b");
    assertThat(twoSteps.state().currentStepId()).isEqualTo("s0");
    assertThat(errors(start(same, asks("a", "b")))).containsOnly("a");
    assertThat(errors(start(new Rows(List.of(same, new Reporting("x", "x"))), asks("rows[1]"))))
        .containsOnly("rows[1].a");
  }

  @Test
  void aClassLevelRuleThatReportsOnAClosedFieldBlocksTheFinish() {
    Consumer<Step.Builder<Reporting>> barrier = asks("b");
    Wizard<Reporting> wizard =
        start(new Reporting("xx", "yy"), asks("a"), barrier.andThen(Step.Builder::noReturn));
    wizard.navigation().goNext().join();

    wizard.actions().updateField("b", "xx");
    assertThat(errors(wizard)).containsOnly("a");
    wizard.actions().updateField("b", "zz");
    assertThat(errors(wizard)).isEmpty();
  }

  @Differ(on = "b", groups = Second.class)
  @GroupSequence({Guarded.class, Second.class})
  record Guarded(@NotNull String a, @Size(min = 2, groups = Second.class) String b) implements Two {
    @AssertTrue(groups = Second.class)
    boolean isShort() {
      return a.length() < 5;
    }
  }

  @Test
  void aFieldThatCountsKeepsLaterChecksFromRunning() {
    assertThat(errors(start(new Guarded(null, "x"), asks("a", "b")))).containsOnly("a");
    assertThat(errors(start(new Guarded("x", "x"), asks("a", "b")))).containsOnly("b");
    assertThat(errors(start(new Guarded("longer", "xx"), asks("a", "b")))).containsOnly("short");
  }

  @Test
  void aRuleThatReliesOnAFieldLeftOutIsPassedOverAndTheOthersRun() {
    BeanRules rules = BeanRules.ofFields();

    assertThat(errors(start(new Guarded(null, "xx"), hides("a", rules, "a", "b")))).isEmpty();
    assertThat(errors(start(new Guarded(null, "x"), hides("a", rules, "a", "b"))))
        .containsOnly("b");
    assertThat(errors(start(new Guarded(null, "xx"), asks("b"), asks("a")))).containsOnly("a");
  }

  @Test
  void aRuleThatThrowsWithNoSequenceToGuardItFailsTheMove() {
    Wizard<Reporting> wizard =
        start(new Reporting(null, "xx"), hides("a", BeanRules.ofFields(), "a", "b"));

    assertThat(wizard.navigation().goNext().join()).isInstanceOf(Outcome.Failed.class);
  }

  @Differ(on = "b")
  record Plain(@Size(min = 2) String a, @NotBlank String b, @NotBlank String c) implements Two {}

  @Test
  void aFactoryThatStopsEarlyMissesNothing() {
    try (ValidatorFactory factory =
        Validation.byProvider(HibernateValidator.class)
            .configure()
            .failFast(true)
            .failFastOnPropertyViolation(true)
            .buildValidatorFactory()) {
      for (BeanRules rules :
          List.of(BeanRules.ofFields(factory), BeanRules.ofGroups(factory, Default.class))) {
        assertThat(errors(start(new Plain("x", "", ""), hides("a", rules, "a", "b", "c"))))
            .containsOnly("b", "c");
        assertThat(errors(start(new Plain("x", "x", "x"), hides("a", rules, "a", "b", "c"))))
            .containsOnly("b");
      }
    }
  }

  record Address(
      @NotBlank String city, @NotBlank(groups = First.class) String vat, @Valid Grouped more) {}

  record Order(
      @Valid @ConvertGroup(from = Default.class, to = First.class) Address billing,
      List<@Valid @ConvertGroup(from = Default.class, to = First.class) Address> others,
      @Valid @ConvertGroup(from = Default.class, to = InTurn.class) Address ordered) {}

  @Test
  void aConvertedGroupIsCheckedInPlaceOfTheDefaultGroup() {
    Address blank = new Address("", "", null);

    assertThat(errors(start(new Order(blank, null, null), asks("billing.vat", "billing.city"))))
        .containsOnly("billing.vat");
    assertThat(errors(start(new Order(null, null, null), asks("billing.vat", "billing.city"))))
        .containsOnly("billing.vat");
    assertThat(
            errors(
                start(
                    new Order(null, List.of(blank), null),
                    asks("others[0].vat", "others[0].city"))))
        .containsOnly("others[0].vat");
    assertThat(
            errors(start(new Order(new Address("", "1", null), null, null), asks("billing.city"))))
        .isEmpty();
  }

  @Test
  void aConversionToASequenceKeepsItsOrderAcrossNestedObjects() {
    Wizard<Order> wizard =
        start(
            new Order(null, null, new Address("", "", new Grouped("", "x"))),
            asks("ordered.vat", "ordered.more.b"),
            asks("ordered.more.a"));

    assertThat(errors(wizard)).containsOnly("ordered.vat");
    wizard.actions().updateField("ordered.vat", "1");
    assertThat(errors(wizard)).containsOnly("ordered.more.b");
    wizard.actions().updateField("ordered.more.b", "xx");
    assertThat(errors(wizard)).containsOnly("ordered.more.a");
  }

  @Test
  void aSubWizardIsCheckedInTheGroupsOfTheFieldThatHoldsIt() {
    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("w", Order.class)
            .include(
                "bill",
                Order::billing,
                WizardDefinition.createLinearWizard("address", Address.class)
                    .step("all", s -> s.fields("city", "vat"))
                    .build())
            .validateEachStep(BeanRules.ofFields())
            .build();

    assertThat(errors(Wizard.start(order, order.emptyData()))).containsOnly("billing.vat");
  }

  @Test
  void aHiddenFieldDoesNotStopASequenceInASubWizard() {
    WizardDefinition<Address> address =
        WizardDefinition.createLinearWizard("w", Address.class)
            .include(
                "more",
                Address::more,
                WizardDefinition.createLinearWizard("more", Grouped.class)
                    .step("all", hides("a", BeanRules.ofGroups(InTurn.class), "a", "b"))
                    .build())
            .build();

    assertThat(errors(Wizard.start(address, new Address("", "", new Grouped("", "x")))))
        .containsOnly("more.b");
  }
}
