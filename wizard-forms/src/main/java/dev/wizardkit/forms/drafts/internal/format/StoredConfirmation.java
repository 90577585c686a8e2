package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.forms.internal.KeptAnswers;
import dev.wizardkit.forms.internal.KeptAnswers.Line;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonGenerator;

/** The member {@code confirmation} of a finished draft's answers. */
final class StoredConfirmation {
  private StoredConfirmation() {}

  static void write(KeptAnswers kept, JsonGenerator out) {
    if (!kept.equals(KeptAnswers.NONE)) {
      out.writeObjectPropertyStart("confirmation").writeObjectPropertyStart("quotations");
      kept.quotations().forEach(out::writeStringProperty);
      out.writeEndObject();
      write(kept.copy(), out);
      out.writeEndObject();
    }
  }

  private static void write(List<Line> lines, JsonGenerator out) {
    if (lines.isEmpty()) {
      return;
    }
    out.writeArrayPropertyStart("lines");
    for (Line line : lines) {
      out.writeStartObject()
          .writeStringProperty("name", line.name())
          .writeStringProperty("label", line.label())
          .writeStringProperty("text", line.text());
      write(line.lines(), out);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  static KeptAnswers read(TokenReader in) {
    Map<String, String> quotations = Map.of();
    List<Line> copy = List.of();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "quotations" -> quotations = in.map(in::text);
        case "lines" -> copy = in.list(() -> line(in));
        default -> in.skip();
      }
    }
    return new KeptAnswers(quotations, copy);
  }

  private static Line line(TokenReader in) {
    String path = "";
    String label = "";
    String text = "";
    List<Line> lines = List.of();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "name" -> path = in.text();
        case "label" -> label = in.text();
        case "text" -> text = in.text();
        case "lines" -> lines = in.list(() -> line(in));
        default -> in.skip();
      }
    }
    return new Line(path, label, text, lines);
  }
}
