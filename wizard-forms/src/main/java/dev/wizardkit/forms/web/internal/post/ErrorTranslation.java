package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Words a step's stored errors anew, after a post that has switched the language. */
final class ErrorTranslation {
  private ErrorTranslation() {}

  static void apply(RequestContext context, DraftResult<?> saved) {
    Wizard<?> copy = saved.wizard();
    Map<String, RejectedInput> rejected = copy.state().rejectedInputs();
    boolean checked = !copy.validation().errors().isEmpty();
    if ((rejected.isEmpty() && !checked) || !context.usePickedLanguage()) {
      return;
    }
    // On a copy, since text that means something in the new language must not become the answer.
    Map<String, List<String>> texts = new HashMap<>();
    rejected.forEach((path, input) -> texts.put(path, List.of(input.text())));
    context.bind(copy).applyForm(copy.state().currentStepId(), texts);
    Map<String, RejectedInput> reworded = new HashMap<>(copy.state().rejectedInputs());
    reworded.keySet().retainAll(rejected.keySet());
    context
        .settings
        .sessions()
        .run(
            context.actor(),
            saved.id(),
            saved.revision(),
            wizard -> {
              reworded.forEach(
                  (path, input) ->
                      wizard.actions().rejectInput(path, input.text(), input.message()));
              return checked && !wizard.state().currentStep().isValidatedOnce()
                  ? wizard.actions().validate().join()
                  : new Outcome.Stayed();
            });
  }
}
