package dev.wizardkit.benchmarks.served;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.WizardHandler;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.springframework.context.MessageSource;

/** The served wizards, with every default, and the buttons that complete them. */
final class Wizards {
  static final String BUNDLE = "dev.wizardkit.benchmarks.served.messages";

  /** An address, three members of two steps each, and the review. */
  static final List<String> HOUSEHOLD_BUTTONS =
      List.of(
          "next",
          "addEntry",
          "next",
          "next",
          "addEntry",
          "next",
          "next",
          "addEntry",
          "next",
          "next",
          "next",
          "next");

  public record Member(
      @NotBlank String name,
      @Past LocalDate born,
      @NotBlank String employer,
      @NotBlank String role) {}

  public record Household(
      @NotBlank String street,
      @NotBlank String town,
      @Size(min = 3, max = 8) List<@Valid Member> members) {}

  private Wizards() {}

  /** Steps of two fields each. */
  static <T> WizardDefinition.Builder<T> linear(Class<T> type) {
    WizardDefinition.Builder<T> builder = WizardDefinition.createLinearWizard("form", type);
    for (int i = 0; i < type.getRecordComponents().length / 2; i++) {
      int first = 2 * i;
      builder.step("s" + i, s -> s.fields("f" + first, "f" + (first + 1)));
    }
    return builder.validateEachStep(BeanRules.ofFields());
  }

  static List<String> next(int times) {
    return Collections.nCopies(times, "next");
  }

  /** A hub, with guidance in Markdown, quoted answers and a date. */
  static WizardDefinition.Builder<Household> household() {
    WizardDefinition<Member> member =
        WizardDefinition.createLinearWizard("member", Member.class)
            .step("person", s -> s.fields(Member::name, Member::born))
            .step("work", s -> s.fields(Member::employer, Member::role))
            .build();
    return WizardDefinition.createLinearWizard("household", Household.class)
        .step("home", s -> s.fields(Household::street, Household::town))
        .repeat("members", Household::members, member, r -> r.label(Member::name))
        .step("review")
        .validateEachStep(BeanRules.ofFields());
  }

  static <T> WizardHandler handler(WizardDefinition.Builder<T> wizard, DraftStore store) {
    return handler(wizard, store, Binder.builder().messages(BUNDLE));
  }

  /** With the texts as the starter finds them: in a source that is asked again on each request. */
  static <T> WizardHandler handler(WizardDefinition.Builder<T> wizard, MessageSource texts) {
    return handler(
        wizard,
        DraftStore.inMemory(),
        Binder.builder().messages((key, locale) -> texts.getMessage(key, null, null, locale)));
  }

  private static <T> WizardHandler handler(
      WizardDefinition.Builder<T> wizard, DraftStore store, Binder.Builder binder) {
    return WizardHandler.builder(WizardSessions.of(wizard.build(), store))
        .binder(binder.build())
        .build();
  }
}
