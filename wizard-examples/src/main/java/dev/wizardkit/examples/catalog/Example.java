package dev.wizardkit.examples.catalog;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.approval.ApprovalWizard;
import dev.wizardkit.examples.benefit.BenefitWizard;
import dev.wizardkit.examples.checkout.CheckoutWizard;
import dev.wizardkit.examples.claim.ClaimWizard;
import dev.wizardkit.examples.household.HouseholdWizard;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.forms.binding.Binder;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An example wizard, with its wording and a source of made-up answers. */
public record Example<T>(
    WizardDefinition<T> definition, Binder binder, Function<RandomGenerator, T> sampleAnswers) {
  /** All of them. */
  public static final List<Example<?>> ALL =
      List.of(
          new Example<>(SignupWizard.DEFINITION, SignupWizard.BINDER, SampleAnswers::signup),
          new Example<>(CheckoutWizard.DEFINITION, CheckoutWizard.BINDER, SampleAnswers::order),
          new Example<>(ApprovalWizard.DEFINITION, ApprovalWizard.BINDER, SampleAnswers::purchase),
          new Example<>(ClaimWizard.DEFINITION, ClaimWizard.BINDER, SampleAnswers::claim),
          new Example<>(
              HouseholdWizard.DEFINITION, HouseholdWizard.BINDER, SampleAnswers::household),
          new Example<>(
              BenefitWizard.DEFINITION, BenefitWizard.BINDER, BenefitSamples::application));

  /** What it is called on the command line. */
  public String name() {
    return definition.id();
  }

  /** Lists the names for a command's help, and finds the example for one that was typed. */
  public static final class Names implements Iterable<String>, ITypeConverter<Example<?>> {
    /** Called by the command line. */
    public Names() {}

    @Override
    public Iterator<String> iterator() {
      return ALL.stream().map(Example::name).iterator();
    }

    @Override
    public Example<?> convert(String name) {
      for (Example<?> example : ALL) {
        if (example.name().equalsIgnoreCase(name.strip())) {
          return example;
        }
      }
      throw new TypeConversionException(
          "There is no wizard \"" + name + "\". Wizards are: " + String.join(", ", this));
    }
  }
}
