package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.forms.internal.KeptAnswers;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;

/**
 * The part of a document that can hold what a user typed. It is encrypted as a whole if the wizard
 * has a secret, and dropped when the run is over.
 */
record StoredAnswers<T>(
    T data,
    T initialData,
    Map<String, RejectedInput> rejectedInputs,
    Map<String, List<String>> errors,
    Map<String, T> submitted,
    Map<String, T> verified,
    KeptAnswers kept) {

  static <T> StoredAnswers<T> blank(T data) {
    return new StoredAnswers<>(
        data, data, Map.of(), Map.of(), Map.of(), Map.of(), KeptAnswers.NONE);
  }

  /**
   * @param live writes data whose uploads must be kept
   * @param past writes data that is only compared with
   */
  static <T> void write(
      WizardSnapshot<T> snapshot, JsonGenerator out, ObjectWriter live, ObjectWriter past) {
    out.writeStartObject();
    live.writeValue(out.writeName("data"), snapshot.data());
    live.writeValue(out.writeName("initialData"), snapshot.initialData());
    if (!snapshot.rejectedInputs().isEmpty()) {
      out.writeObjectPropertyStart("rejectedInputs");
      snapshot
          .rejectedInputs()
          .forEach(
              (field, input) ->
                  out.writeObjectPropertyStart(field)
                      .writeStringProperty("text", input.text())
                      .writeStringProperty("message", input.message())
                      .writeEndObject());
      out.writeEndObject();
    }
    if (!snapshot.errors().isEmpty()) {
      out.writeObjectPropertyStart("errors");
      snapshot.errors().forEach((field, messages) -> DocumentWriter.texts(out, field, messages));
      out.writeEndObject();
    }
    writeSeen("submitted", Mark::submitted, snapshot, out, past);
    writeSeen("verified", Mark::verified, snapshot, out, past);
    out.writeEndObject();
  }

  static void writeBlank(Object data, KeptAnswers kept, JsonGenerator out, ObjectWriter writer) {
    out.writeStartObject();
    writer.writeValue(out.writeName("data"), data);
    writer.writeValue(out.writeName("initialData"), data);
    StoredConfirmation.write(kept, out);
    out.writeEndObject();
  }

  private static <T> void writeSeen(
      String name,
      Function<Mark<T>, @Nullable T> part,
      WizardSnapshot<T> snapshot,
      JsonGenerator out,
      ObjectWriter writer) {
    boolean started = false;
    for (Map.Entry<String, Mark<T>> mark : snapshot.marks().entrySet()) {
      T seen = part.apply(mark.getValue());
      if (seen != null) {
        if (!started) {
          out.writeObjectPropertyStart(name);
          started = true;
        }
        writer.writeValue(out.writeName(mark.getKey()), seen);
      }
    }
    if (started) {
      out.writeEndObject();
    }
  }

  static <T> StoredAnswers<T> read(TokenReader in, ObjectReader reader) {
    Supplier<T> value = () -> reader.readValue(in.parser);
    T data = null;
    T initialData = null;
    Map<String, RejectedInput> rejectedInputs = Map.of();
    Map<String, List<String>> errors = Map.of();
    Map<String, T> submitted = Map.of();
    Map<String, T> verified = Map.of();
    KeptAnswers kept = KeptAnswers.NONE;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "data" -> data = value.get();
        case "initialData" -> initialData = value.get();
        case "rejectedInputs" -> rejectedInputs = in.map(() -> readRejected(in));
        case "errors" -> errors = in.map(in::texts);
        case "submitted" -> submitted = in.map(value);
        case "verified" -> verified = in.map(value);
        case "confirmation" -> kept = StoredConfirmation.read(in);
        default -> in.skip();
      }
    }
    return new StoredAnswers<>(
        in.required(data, "data"),
        in.required(initialData, "initialData"),
        rejectedInputs,
        errors,
        submitted,
        verified,
        kept);
  }

  private static RejectedInput readRejected(TokenReader in) {
    Map<String, String> members = in.map(in::text);
    return new RejectedInput(
        in.required(members.get("text"), "text"), in.required(members.get("message"), "message"));
  }

  @Override
  public String toString() {
    return "StoredAnswers";
  }
}
