package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What is shown as required is what the rules enforce. */
class RequiredFieldsTest {
  interface First {}

  interface Second {}

  interface Heir extends Second {}

  @GroupSequence(Heir.class)
  interface Later {}

  @GroupSequence({First.class, Later.class})
  interface InTurn {}

  record Part(
      @NotBlank String plain,
      @NotBlank(groups = First.class) String first,
      @NotBlank(groups = Second.class) @Size(max = 7, groups = Second.class) String second) {}

  @GroupSequence({Redefined.class, Later.class})
  record Redefined(@NotBlank(groups = Second.class) String second) {}

  record Whole(
      @Valid @ConvertGroup(from = Default.class, to = First.class) Part converted,
      List<@Valid @ConvertGroup(from = Default.class, to = Later.class) Part> rows,
      Part unchecked,
      @Valid Redefined redefined) {}

  record Consent(@AssertTrue Boolean given, String note) {
    @AssertTrue
    Boolean isComputed() {
      return null;
    }
  }

  record Terms(
      @AssertTrue(message = "must be accepted") Boolean accepted,
      @AssertTrue(groups = First.class) Boolean grouped,
      @Size(min = 1) Set<DayOfWeek> days,
      @Size(min = 1) List<String> names,
      @Size(min = 1) List<Upload> files,
      @Size(max = 2) List<String> tags,
      @Size(min = 2) String nickname,
      List<@Valid Consent> consents,
      Consent own) {}

  private static <T> WizardDefinition<T> asking(Class<T> type, BeanRules rules, String... fields) {
    return WizardDefinition.createLinearWizard("w", type)
        .step("a", s -> s.fields(fields).validate(rules))
        .build();
  }

  private static <T> Wizard<T> start(WizardDefinition<T> definition) {
    return Wizard.start(definition, definition.emptyData());
  }

  /** With null for the lists, which {@code emptyData()} would make empty. */
  private static Wizard<Terms> startUnanswered(WizardDefinition<Terms> definition) {
    return Wizard.start(
        definition, new Terms(null, null, null, null, null, null, null, null, null));
  }

  private static List<String> required(Wizard<?> wizard) {
    return Binder.standard().bind(wizard).step().allFields().stream()
        .filter(field -> field.description().required())
        .map(FormField::path)
        .toList();
  }

  private static Map<String, List<String>> next(Wizard<?> wizard) {
    Outcome outcome = wizard.navigation().goNext().join();
    assertThat(outcome).isInstanceOfAny(Outcome.Invalid.class, Outcome.Completed.class);
    return outcome instanceof Outcome.Invalid invalid ? invalid.errors() : Map.of();
  }

  @Test
  void aSequencesGroupsDescribeTheFields() {
    Wizard<Part> wizard =
        start(asking(Part.class, BeanRules.ofGroups(InTurn.class), "first", "second"));

    assertThat(required(wizard)).containsExactly("first", "second");
    assertThat(Binder.standard().bind(wizard).step().fields().get(1).description().limits())
        .returns(7, Limits::maxSize);
  }

  @Test
  void aSubWizardsGroupsDescribeItsFields() {
    WizardDefinition<Part> part =
        asking(Part.class, BeanRules.ofGroups(InTurn.class), "first", "second");
    WizardDefinition<Whole> whole =
        WizardDefinition.createLinearWizard("w", Whole.class)
            .include("part", Whole::unchecked, part)
            .build();

    assertThat(required(start(whole))).containsExactly("unchecked.first", "unchecked.second");
  }

  @Test
  void groupsAreDescribedAsTheyAreCheckedOnTheWayDown() {
    Part blank = new Part("", "", "");
    Wizard<Whole> wizard =
        Wizard.start(
            asking(
                Whole.class, BeanRules.ofFields(), "converted", "rows", "unchecked", "redefined"),
            new Whole(blank, List.of(blank), blank, new Redefined("")));
    wizard.actions().validate().join();

    assertThat(required(wizard))
        .containsExactly("converted.first", "rows[0].second", "redefined.second")
        .containsExactlyElementsOf(wizard.validation().errors().keySet());
  }

  @Test
  void aBoxOrAListThatIsLeftOutDoesNotPass() {
    String[] fields = {"accepted", "days", "names", "files", "tags", "nickname", "own.given"};
    for (BeanRules rules : List.of(BeanRules.ofFields(), BeanRules.ofGroups(Default.class))) {
      Wizard<Terms> wizard = startUnanswered(asking(Terms.class, rules, fields));
      Binder.standard().bind(wizard).applyValues("a", Map.of());

      assertThat(required(wizard))
          .contains("accepted", "days", "names", "files")
          .containsExactlyElementsOf(next(wizard).keySet());
      assertThat(next(wizard).get("accepted")).containsExactly("must be accepted");
    }
  }

  @Test
  void aBoxIsRequiredInItsGroupsAndInRows() {
    Wizard<Terms> rows =
        startUnanswered(asking(Terms.class, BeanRules.ofFields(), "consents", "grouped"));
    rows.actions()
        .updateField("consents", List.of(new Consent(true, ""), new Consent(null, "note")));

    assertThat(next(rows)).containsOnlyKeys("consents[1].given");
    assertThat(
            next(startUnanswered(asking(Terms.class, BeanRules.ofGroups(First.class), "grouped"))))
        .containsOnlyKeys("grouped");
  }

  @Test
  void aBoxOnAStepWithoutTheGroupIsRequiredAtTheFinish() {
    assertThat(
            next(startUnanswered(asking(Terms.class, BeanRules.ofGroups(First.class), "accepted"))))
        .containsOnlyKeys("accepted");
  }

  @Test
  void whatIsHiddenOrNotAskedForMayStayNull() {
    WizardDefinition<Terms> definition =
        WizardDefinition.createLinearWizard("w", Terms.class)
            .step("a", s -> s.fields("accepted", "nickname").showWhen("accepted", terms -> false))
            .validateEachStep(BeanRules.ofFields())
            .build();

    assertThat(next(startUnanswered(definition))).isEmpty();
  }
}
