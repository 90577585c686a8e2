import org.jspecify.annotations.NullMarked;

/** Wizard definitions and the sessions that run them. */
@NullMarked
@SuppressWarnings("module") // wizard-forms is built after this module.
module dev.wizardkit.core {
  // Annotations for compilers and null checkers; nothing reads them at run time.
  requires static transitive org.jspecify;

  exports dev.wizardkit.core;
  exports dev.wizardkit.core.diagram;
  exports dev.wizardkit.core.plugin;
  exports dev.wizardkit.core.preset;
  exports dev.wizardkit.core.testing;
  exports dev.wizardkit.core.internal.access to
      dev.wizardkit.forms;
  exports dev.wizardkit.core.internal.data to
      dev.wizardkit.forms;
}
