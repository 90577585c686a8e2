package dev.wizardkit.benchmarks;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * An edit, Next and Back in the middle entry of a repeated section. Of an entry's five steps, one
 * has a predicate.
 */
public class EntriesBenchmark extends Measured {
  public record Member(
      @NotBlank String a,
      @NotBlank String b,
      @NotBlank String c,
      @NotBlank String d,
      @NotBlank String e) {}

  public record Household(List<@Valid Member> members) {}

  @Param({"20", "200"})
  public int entries;

  private Wizard<Household> wizard;
  private String field;
  private boolean toggle;

  @Setup
  public void prepare() {
    WizardDefinition<Member> member =
        WizardDefinition.createLinearWizard("member", Member.class)
            .step("a", s -> s.fields(Member::a))
            .step("b", s -> s.fields(Member::b))
            .step("c", s -> s.fields(Member::c).enabledWhen(m -> m.a() != null))
            .step("d", s -> s.fields(Member::d))
            .step("e", s -> s.fields(Member::e))
            .build();
    WizardDefinition<Household> household =
        WizardDefinition.createLinearWizard("household", Household.class)
            .repeat("members", Household::members, member)
            .validateEachStep(BeanRules.ofFields())
            .build();
    wizard =
        Wizard.builder(
                household,
                new Household(Collections.nCopies(entries, new Member("a", "b", "c", "d", "e"))))
            .prefilled()
            .start();
    field = "members[" + entries / 2 + "].a";
    wizard.navigation().goToStep(field).join();
  }

  @Benchmark
  public Outcome editNextAndBack() {
    toggle = !toggle;
    wizard.actions().updateField(field, toggle ? "Ada" : "Grace");
    wizard.navigation().goNext().join();
    Outcome outcome = wizard.navigation().goPrevious().join();
    Contender.require(
        outcome instanceof Outcome.Moved moved && moved.to().equals(field), "Did not move");
    return outcome;
  }
}
