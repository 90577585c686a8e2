package dev.wizardkit.forms.internal;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.binding.TextLimit;
import dev.wizardkit.forms.binding.UploadInspector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hidden methods of binding's public types that the built-in views need. */
public abstract class BindingAccess {
  private static volatile @Nullable BindingAccess instance;

  /** Called once, before the first binder is handed out. */
  public static void install(BindingAccess access) {
    instance = access;
  }

  public static BindingAccess get() {
    return requireNonNull(instance);
  }

  public abstract RequestBinders requestBinders(Binder binder, String wizardId);

  /** What to ask before a file goes into the data, in order. */
  public abstract List<UploadInspector> uploadInspectors(Binder binder);

  /** What a page's script says within the limit, with <code>{0}</code> for the number left. */
  public abstract String leftTemplate(TextLimit limit);

  /** What it says beyond the limit, with <code>{0}</code> for the number too many. */
  public abstract String overTemplate(TextLimit limit);

  /** Fills in the quotations of an application's text, with "…" for a blank answer. */
  public abstract String quote(BoundWizard run, String text);

  /** The application's text under one of a step's keys, with its quotations filled in. */
  public abstract @Nullable String stepText(BoundWizard run, String stepId, String suffix);

  /** The texts and errors of a step whose fields no form can show. */
  public abstract StepForm withoutFields(BoundWizard run, String stepId);
}
