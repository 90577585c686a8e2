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
  requires org.hibernate.validator;
  requires static transitive jakarta.servlet;
  requires static transitive java.desktop;
}
