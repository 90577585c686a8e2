package dev.wizardkit.examples.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.household.Family;
import dev.wizardkit.examples.household.Family.Job;
import dev.wizardkit.examples.household.Family.Member;
import dev.wizardkit.examples.household.Household;
import dev.wizardkit.examples.household.HouseholdWizard;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ConsoleHubsTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Each bar is a press of Enter. */
  private <T> T complete(WizardDefinition<T> definition, String... typed) throws IOException {
    Wizard<T> wizard = Wizard.builder(definition, definition.emptyData()).locale(Locale.UK).start();
    var in = new ByteArrayInputStream(String.join("", typed).replace('|', '\n').getBytes(UTF_8));
    Terminal terminal = new Terminal(in, out, UTF_8, true);
    assertThat(new PromptLoop(wizard, HouseholdWizard.BINDER.bind(wizard), terminal).run())
        .isEqualTo(new Outcome.Completed());
    assertThat(in.available()).isZero();
    return wizard.state().answers();
  }

  @Test
  void aHouseholdIsFilledInChangedAndCompleted() throws IOException {
    Family household =
        complete(
            Family.wizard(),
            "Leeds|",
            "+|Ada|yes|+|Mill|1200|+|Inn|300||",
            "+|Bob|no|",
            "+|Cy|yes|+|Farm|900||",
            "-2|maybe||-2|yes||",
            // On the review: Ada's first pay, and then the list, to add someone.
            "6|1250|",
            "2|+|Di|no||",
            "|");

    assertThat(household.members()).extracting(Member::name).containsExactly("Ada", "Cy", "Di");
    assertThat(household.members().get(0).jobs())
        .containsExactly(new Job("Mill", 1250), new Job("Inn", 300));
    assertThat(household.members().get(1).jobs()).containsExactly(new Job("Farm", 900));
    assertThat(out.toString(UTF_8))
        .contains(
            "Step 2 of 3: Ada – Mill – Pay",
            "  2. Bob (Done)",
            "Remove Bob? (yes/no) [no]",
            "Type yes or no.",
            "  Cy – Farm");
  }

  @Test
  void aListSaysWhatCannotBeDoneAndAsksAgain() throws IOException {
    Family household =
        complete(
            Family.wizard(),
            "Leeds||1|-|99999999999|+|<|",
            "+|Ada|yes|+|A|1|+|B|2|+|C|3|+|||",
            "0||");

    assertThat(household.members()).hasSize(1);
    assertThat(out.toString(UTF_8))
        .contains("no such number", "The list is full", "Nothing can be added");
  }

  @Test
  void theExamplesTasksAreDoneInAnyOrderAndItsRowsFollowTheirOwnRules() throws IOException {
    Household household =
        complete(
            HouseholdWizard.DEFINITION,
            "3|-2|",
            "2|+|Ada|yes|+|Mill|1200|||",
            "1|Leeds|yes|Rex|no|yes|-|yes|Tom|yes|Acme|no|",
            "3|yes|||");

    assertThat(household.home().pets())
        .containsExactly(
            new Household.Pet("Rex", false, null), new Household.Pet("Tom", true, "Acme"));
    assertThat(household.members().get(0).jobs()).containsExactly(new Household.Job("Mill", 1200));
    assertThat(out.toString(UTF_8))
        .contains("! Declaration: Cannot start yet", "cannot be removed", "3 of 3 done.");
  }
}
