package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"ArrayRecordComponent", "NullOptional"}) // Applications have both.
class ContainersAndValuesTest {
  /** Known by its identity, as a class with a list of constants is. */
  static final class Plan {
    static final Plan FREE = new Plan("free");
    static final Plan PAID = new Plan("paid");
    private final String name;

    private Plan(String name) {
      this.name = name;
    }

    public static Plan valueOf(String name) {
      return new Plan(name);
    }

    public String getName() {
      return name;
    }

    @Override
    public String toString() {
      return "The " + name + " plan";
    }
  }

  record Item(@NotBlank String name, int qty) {}

  record Data(
      Plan plan,
      Optional<String> size,
      String[] tags,
      Set<@Valid Item> items,
      Optional<Integer> count,
      Map<DayOfWeek, Integer> hours,
      Calendar seen,
      java.sql.Date due) {}

  private static OneStep<Data> step(Consumer<Step.Builder<Data>> step) {
    return OneStep.of(
        Data.class,
        new Data(null, null, null, null, null, null, null, null),
        step.andThen(s -> s.validate(BeanRules.ofFields())));
  }

  private static Data restored(OneStep<Data> step) {
    DraftFormat<Data> format = DraftFormat.of(step.wizard().definition());
    DraftKey key = new DraftKey(DraftKey.DEFAULT_TENANT, "test", "1");
    return format.read(key, format.write(key, step.wizard().snapshot())).data();
  }

  @Test
  void anImmutableOptionIsPostedByItsTextAndDeliveredItself() {
    OneStep<Data> step = step(s -> s.options("plan", data -> List.of(Plan.FREE, Plan.PAID)));
    step.post("plan", "The paid plan");

    assertThat(step.options("plan")).containsExactly("The free plan", "The paid plan");
    assertThat(step.data().plan()).isSameAs(Plan.PAID);
  }

  @Test
  void optionsAreEnforcedInAnOptionalAndInAnArray() {
    OneStep<Data> step =
        step(
            s ->
                s.options("size", data -> List.of("S", "M"))
                    .options("tags", data -> List.of("a", "b")));
    step.form().applyForm("a", Map.of("size", List.of("XL"), "tags", List.of("a", "c")));
    assertThat(((Outcome.Invalid) step.next()).errors()).containsOnlyKeys("size", "tags");

    step.form().applyForm("a", Map.of("size", List.of("M"), "tags", List.of("a", "b")));
    assertThat(step.next()).isInstanceOf(Outcome.Moved.class);
    assertThat(step.data().size()).hasValue("M");
    assertThat(step.data().tags()).containsExactly("a", "b");
  }

  @Test
  void anOptionalWithAConverterOfItsOwnIsOneValue() {
    Wizard<Data> wizard = step(s -> s.fields("count")).wizard();
    BoundWizard form =
        Binder.builder()
            .converter(Optional.class, (text, locale) -> Optional.of(text.length()))
            .build()
            .bind(wizard);
    form.applyValues("a", Map.of("count", "four"));

    assertThat(wizard.state().data().count()).hasValue(4);
    assertThat(form.step().field("count").orElseThrow().text()).isEqualTo("Optional[4]");
  }

  @Test
  void equalRowsOfASetKeepTheirPlacesAndCountOnce() {
    OneStep<Data> step = step(s -> s.fields("items"));
    step.form()
        .applyValues(
            "a",
            Map.of(
                "items",
                List.of(
                    Map.of("name", "Pen"),
                    Map.of("name", "Pen"),
                    Map.of("name", "Ink", "qty", "many"))));
    assertThat(step.field("items").children()).hasSize(3);
    assertThat(step.data().items())
        .isEqualTo(Set.of(new Item("Pen", 0), new Item("Ink", 0)))
        .isEqualTo(restored(step).items());

    step.form().removeRow("a", "items", 0);
    assertThat(step.field("items[1].qty").text()).isEqualTo("many");
  }

  @Test
  void aBlankControlAddsNoEntryToAMap() {
    OneStep<Data> step = step(s -> s.fields("hours"));
    step.form().applyForm("a", Map.of("hours.MONDAY", List.of("8"), "hours.SUNDAY", List.of("")));

    assertThat(restored(step).hours()).isEqualTo(Map.of(DayOfWeek.MONDAY, 8));
  }

  @Test
  void theOlderDateClassesAreStored() {
    OneStep<Data> step = step(s -> s.fields("seen", "due"));
    step.form().applyValues("a", Map.of("seen", "1990-03-04", "due", "1990-03-05"));

    assertThat(restored(step).seen().getTimeInMillis())
        .isEqualTo(step.data().seen().getTimeInMillis());
    assertThat(restored(step).due().toLocalDate()).isEqualTo(LocalDate.of(1990, 3, 5));
  }

  static class Profile {
    private String name;
    public boolean admin;

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  record Account(Profile profile) {}

  @Test
  void aJavaBeanShowsOnlyWhatHasASetter() {
    assertThat(OneStep.of(Account.class, new Account(null), s -> s.fields("profile")).paths())
        .containsExactly("profile", "profile.name");
  }
}
