package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.ValidationResult;
import java.util.Locale;

/** The engine's few messages for end users. */
public enum EngineMessages {
  REQUIRED("is required", "ist erforderlich", "est obligatoire", "es obligatorio"),
  NOT_AN_OPTION(
      "must be one of the options",
      "muss eine der angebotenen Optionen sein",
      "doit être l’une des options proposées",
      "debe ser una de las opciones"),
  NOT_ACCEPTED("is not accepted", "ist nicht zulässig", "n’est pas accepté", "no se acepta");

  private final String english;
  private final String german;
  private final String french;
  private final String spanish;

  EngineMessages(String english, String german, String french, String spanish) {
    this.english = english;
    this.german = german;
    this.french = french;
    this.spanish = spanish;
  }

  public String in(Locale locale) {
    return switch (locale.getLanguage()) {
      case "de" -> german;
      case "fr" -> french;
      case "es" -> spanish;
      default -> english;
    };
  }

  public ValidationResult on(String field, State<?> state) {
    return ValidationResult.error(field, in(state.settings().locale()));
  }
}
