import org.jspecify.annotations.NullMarked;

/** Bean Validation, binding, stored drafts, and the web and Swing views. */
@NullMarked
module dev.wizardkit.forms {
  requires transitive dev.wizardkit.core;
  requires transitive jakarta.validation;
  requires transitive java.sql;
  requires transitive tools.jackson.databind;
  requires com.github.benmanes.caffeine;
  requires com.github.mustachejava;
  requires info.picocli;
  requires org.commonmark;
  requires org.hibernate.validator;
  requires static jakarta.servlet;
  requires static transitive java.desktop;
  // Hibernate Validator needs it for messages, but does not ask the module system for it.
  requires jakarta.el;

  exports dev.wizardkit.forms.admin;
  exports dev.wizardkit.forms.binding;
  exports dev.wizardkit.forms.drafts;
  exports dev.wizardkit.forms.drafts.store;
  exports dev.wizardkit.forms.swing;
  exports dev.wizardkit.forms.validation;
  exports dev.wizardkit.forms.web;

  opens dev.wizardkit.forms.admin.internal.command to
      info.picocli;
}
