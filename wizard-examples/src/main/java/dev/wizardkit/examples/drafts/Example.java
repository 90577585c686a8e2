package dev.wizardkit.examples.drafts;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.approval.ApprovalWizard;
import dev.wizardkit.examples.checkout.CheckoutWizard;
import dev.wizardkit.examples.claim.ClaimWizard;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** An example wizard, and the answers that its drafts are seeded with. */
record Example<T>(WizardDefinition<T> definition, Function<RandomGenerator, T> generator) {
  static final List<Example<?>> ALL =
      List.of(
          new Example<>(SignupWizard.DEFINITION, SampleAnswers::signup),
          new Example<>(ClaimWizard.DEFINITION, SampleAnswers::claim),
          new Example<>(CheckoutWizard.DEFINITION, SampleAnswers::order),
          new Example<>(ApprovalWizard.DEFINITION, SampleAnswers::purchase));

  String name() {
    return definition.id();
  }

  WizardAdmin<T> admin(Storage storage) {
    DraftFormat<T> format = DraftFormat.builder(definition).keys(storage.key()).build();
    return WizardAdmin.of(
        WizardSessions.builder(format, storage.drafts()).files(storage.files()).build());
  }
}
