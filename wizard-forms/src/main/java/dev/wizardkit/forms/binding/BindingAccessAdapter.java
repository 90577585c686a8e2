package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.internal.BindingAccess;
import dev.wizardkit.forms.internal.RequestBinders;
import java.util.List;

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
}
