package dev.wizardkit.forms.drafts.internal.format;

import tools.jackson.core.JsonGenerator;

/**
 * An attempt at a detour whose result has not moved the run. It outlasts its return token, since
 * the user may have paid.
 *
 * @param verified whether a result was verified, and the run could not take it
 */
public record StoredAttempt(String id, String stepId, boolean verified) {
  void write(JsonGenerator out) {
    out.writeStartObject();
    out.writeStringProperty("id", id);
    out.writeStringProperty("step", stepId);
    if (verified) {
      out.writeBooleanProperty("verified", true);
    }
    out.writeEndObject();
  }

  static StoredAttempt read(TokenReader in) {
    String id = null;
    String stepId = null;
    boolean verified = false;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "id" -> id = in.text();
        case "step" -> stepId = in.text();
        case "verified" -> verified = in.parser.getBooleanValue();
        default -> in.skip();
      }
    }
    return new StoredAttempt(in.required(id, "id"), in.required(stepId, "step"), verified);
  }
}
