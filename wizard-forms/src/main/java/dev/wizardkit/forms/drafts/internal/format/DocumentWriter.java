package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Visit;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Mark;
import java.time.Instant;
import java.util.Collection;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;

/** Writes the members of a document other than its answers. Defaults are left out. */
final class DocumentWriter {
  // A document has these for each step, so they are encoded once.
  private static final SerializableString STANDING = new SerializedString("standing");
  private static final SerializableString VISITED = new SerializedString("visited");
  private static final SerializableString STEP = new SerializedString("step");
  private static final SerializableString ENTERED = new SerializedString("entered");
  private static final SerializableString LEFT = new SerializedString("left");
  private static final SerializableString LEFT_BY = new SerializedString("leftBy");

  private DocumentWriter() {}

  static void writeProgress(Document<?> document, JsonGenerator out) {
    WizardSnapshot<?> snapshot = document.snapshot();
    out.writeNumberProperty("format", Document.FORMAT);
    out.writeStringProperty("wizard", snapshot.wizardId());
    out.writeNumberProperty("version", snapshot.version());
    out.writeStringProperty("status", snapshot.status().name());
    out.writeStringProperty("runKey", snapshot.runKey());
    out.writeStringProperty("locale", document.locale().toLanguageTag());
    optional(out, "claimedUntil", document.claimedUntil());
    optional(out, "finishedBy", document.finishedBy());
    document.access().write(out);
    optional(out, "reference", snapshot.reference().orElse(null));
    if (snapshot.prefilled()) {
      out.writeBooleanProperty("prefilled", true);
    }
    texts(out, "path", snapshot.path());
    if (snapshot.closedSteps() > 0) {
      out.writeNumberProperty("closedSteps", snapshot.closedSteps());
    }
    out.writeObjectPropertyStart("marks");
    snapshot
        .marks()
        .forEach(
            (step, mark) -> {
              if (!step.equals(Document.REFERENCE_MARK)) {
                write(mark, out.writeName(step));
              }
            });
    out.writeEndObject();
    out.writeArrayPropertyStart("visits");
    snapshot.visits().forEach(visit -> write(visit, out));
    out.writeEndArray();
    WizardSnapshot.Timer timer = snapshot.timer();
    if (timer != null) {
      out.writeObjectPropertyStart("timer").writeNumberProperty("index", timer.index());
      optional(out, "deadline", timer.deadline());
      optional(out, "pausedWith", timer.pausedWith());
      out.writeEndObject();
    }
  }

  static void texts(JsonGenerator out, String name, Collection<String> texts) {
    out.writeArrayPropertyStart(name);
    texts.forEach(out::writeString);
    out.writeEndArray();
  }

  private static void write(Mark<?> mark, JsonGenerator out) {
    out.writeStartObject();
    out.writeName(STANDING).writeString(mark.standing().name());
    out.writeName(VISITED).writeBoolean(mark.visited());
    optional(out, "choice", mark.choice());
    if (!mark.hiddenFields().isEmpty()) {
      texts(out, "hiddenFields", new TreeSet<>(mark.hiddenFields()));
    }
    out.writeEndObject();
  }

  private static void write(Visit visit, JsonGenerator out) {
    Instant left = visit.left();
    Move.Cause leftBy = visit.leftBy();
    out.writeStartObject();
    out.writeName(STEP).writeString(visit.stepId());
    out.writeName(ENTERED).writeNumber(visit.entered().toEpochMilli());
    if (left != null) {
      out.writeName(LEFT).writeNumber(left.toEpochMilli());
    }
    if (leftBy != null) {
      out.writeName(LEFT_BY).writeString(leftBy.name());
    }
    out.writeEndObject();
  }

  private static void optional(JsonGenerator out, String name, @Nullable Object value) {
    if (value != null) {
      out.writeStringProperty(name, value.toString());
    }
  }
}
