package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.internal.BindingAccess;
import dev.wizardkit.forms.internal.RequestBinders;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in views' way to the hidden members of this package. */
final class BindingAccessAdapter extends BindingAccess {
  @Override
  public RequestBinders requestBinders(Binder binder, String wizardId) {
    return new DefinitionBinders(binder.sources, binder.converters, wizardId);
  }

  @Override
  public List<UploadInspector> uploadInspectors(Binder binder) {
    return binder.uploadInspectors;
  }

  @Override
  public String leftTemplate(TextLimit limit) {
    return limit.left;
  }

  @Override
  public String overTemplate(TextLimit limit) {
    return limit.over;
  }

  @Override
  public String quote(BoundWizard run, String text) {
    return run.quote(text);
  }

  @Override
  public @Nullable String stepText(BoundWizard run, String stepId, String suffix) {
    return run.stepText(stepId, suffix);
  }

  @Override
  public StepForm withoutFields(BoundWizard run, String stepId) {
    return run.withoutFields(stepId);
  }
}
